import type { DeepContainer } from '../internal/deep/container.js';
import type { DeepOptions, LeafUnder } from '../internal/deep/deep-options.js';
import type { IsAny } from '../predicate/is-any.js';
import type { IsNever } from '../predicate/is-never.js';
import type { KeepApart } from '../internal/generic/keep-apart.js';
import type { RequiredKeysOf } from '../key/required-keys-of.js';
import type { OtherSpelling } from '../internal/key/other-spelling.js';

/**
 * The type of `Base` with `Override` merged into it, at every depth.
 *
 * @remarks
 * Two objects are merged key by key. Anything else in `Override` replaces what `Base` has: a leaf (`null` and
 * `undefined` too), an array, a tuple, a map, a set or a promise. Unions are merged member by member.
 *
 * An optional property or an index signature may or may not give a value, and the result allows for both. So merging a
 * `DeepPartial<T>` into a `T` keeps what `T` requires. As with a spread, an optional property is taken to be absent and
 * not `undefined`, and a value is taken to have no key beyond its type.
 * As in `Required`, `void` in an optional property counts as its absence.
 *
 * Each level is worked out when it is read: there is no depth limit, and types may be recursive.
 *
 * @typeParam Base - The type that is merged into.
 * @typeParam Override - The type that wins where both have a value.
 * @typeParam Options - `{ leaf: Type }` replaces more types whole.
 *
 * @example
 * ```ts
 * import type { DeepMerge } from 'type-lattice';
 *
 * type Defaults = { net: { host: string; port: 80 }; log: 'warn' };
 * type Settings = DeepMerge<Defaults, { net: { port: 443 }; log?: 'debug' }>;
 * //=> { net: { host: string; port: 443 }; log: 'warn' | 'debug' }
 * ```
 *
 * @see {@link DeepPartial}, {@link LeafRegistry}
 *
 * @category Deep
 */
// The test holds a result that waits for a type argument back under this name, and so each level recurs through it.
export type DeepMerge<Base, Override, Options extends DeepOptions<Options> = {}> = [
  MergePlace<Base, Override, Options>,
  never,
] extends [infer Result, KeepApart<Base, [Override, Options]>]
  ? Result
  : never;

/** Joins the type of a side that may have no value in this place. */
type MaybeAbsent = { '~absent': true };

type MergePlace<Base, Override, Options extends DeepOptions<Options>> = [Base] extends [never]
  ? never
  : MergeValues<
      Exclude<Base, MaybeAbsent>,
      Exclude<Override, MaybeAbsent>,
      SideIfAbsent<Base, 'base'> | SideIfAbsent<Override, 'override'>,
      LeafUnder<Options> | DeepContainer,
      Options
    >;

type SideIfAbsent<T, Side extends MergeSide> = T extends MaybeAbsent ? Side : never;

// In the steps below, `Absent` is the sides that may have no value in this place, and `Whole` is what never merges.
type MergeSide = 'base' | 'override';

/** Every value that can end up in one place. Only objects are paired, so that two unions of literals cost their sum. */
type MergeValues<Base, Override, Absent, Whole, Options extends DeepOptions<Options>> = [Base] extends [never]
  ? Override
  : | MergePairs<Mergeable<Base, Whole>, Mergeable<Override, Whole>, Absent, Options>
    | Unpaired<Override, Base, Whole>
    | ('override' extends Absent ? Exclude<Unpaired<Base, Override, Whole>, Override> : never)
    | (IsAny<Base> extends true ? AnyIfObject<Base, Mergeable<Override, Whole>> : never);

type Mergeable<T, Whole> = IsAny<T> extends true ? never : T extends Whole ? never : Extract<T, object>;

type Unmergeable<T, Whole> = T extends Whole ? T : Exclude<T, object>;

/** The members of one side that may find no object to merge with on the other. */
type Unpaired<Side, Other, Whole> = [IsNever<Other>, Unmergeable<Other, Whole>] extends [false, never]
  ? Unmergeable<Side, Whole>
  : Side;

/** An object merged into `any` may have any key. */
type AnyIfObject<Any, Objects> = Objects extends unknown ? Any : never;

type MergePairs<Base, Override, Absent, Options extends DeepOptions<Options>> = Base extends unknown
  ? Override extends unknown
    ? MergeObjects<Base, Override, Absent, Options>
    : never
  : never;

type MergeObjects<
  Base,
  Override,
  Absent,
  Options extends DeepOptions<Options>,
  Keys = MergedKeys<Base, Override, Absent>,
> = {
  [K in keyof Keys]: MergeKey<Base, Override, K | OtherSpelling<K>, Absent, Options>;
} & {};

type MergeKey<Base, Override, Key, Absent, Options extends DeepOptions<Options>> = [
  Extract<Key, keyof Override>,
] extends [never]
  ? GivenAt<Base, Key>
  : [GivenAt<Base, Key>] extends [never]
    ? GivenAt<Override, Key>
    : DeepMerge<
        GivenAt<Base, Key> | AbsenceAt<Base, Key, Absent & 'base'>,
        GivenAt<Override, Key> | AbsenceAt<Override, Key, Absent & 'override'>,
        Options
      >;

/** What `T` holds at `Key` when the key is there. */
type GivenAt<T, Key> = Key extends keyof T ? Required<T>[Key] : never;

/** A key may be absent if its object may be, or does not require it. */
type AbsenceAt<T, Key, Absent> = [Absent] extends [never]
  ? [Extract<Key, RequiredKeysOf<T>>] extends [never]
    ? MaybeAbsent
    : never
  : MaybeAbsent;

/**
 * The keys, modifiers and doc comments of the result. In an intersection a key is optional, or readonly, only if it is
 * so in every member that has it, so each member below adds one fact.
 */
type MergedKeys<Base, Override, Absent> = Readonly<BlankKeys<Base>> &
  BlankKeys<Override> &
  BlankKeys<{ [K in keyof Base as Exclude<K, keyof Override>]: unknown }> & {
    readonly [K in SureKeys<RequiredKeysOf<Base>, RequiredKeysOf<Override>, Absent> & PropertyKey]: unknown;
  };

/** Two values that conflict would make an intersection `never`. */
type BlankKeys<T> = { [K in keyof T]?: unknown };

/** The keys that the result has, whichever side is absent. */
type SureKeys<BaseKeys, OverrideKeys, Absent> = (BaseKeys | OverrideKeys) &
  ('override' extends Absent ? BaseKeys : unknown) &
  ('base' extends Absent ? OverrideKeys : unknown);
