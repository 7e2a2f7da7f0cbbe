import type { DeepContainer } from '../internal/deep/container.js';
import type { DeepOptions, LeafUnder } from '../internal/deep/deep-options.js';
import type { Leaf } from '../internal/deep/leaf.js';
import type { BareView } from '../internal/deep/platform-leaf.js';
import type { KeepApart } from '../internal/generic/keep-apart.js';
import type { ReadAs } from '../internal/generic/read-as.js';
import type { HasPlainKeys } from '../internal/key/has-plain-keys.js';
import type { NamedKey } from '../internal/key/named-key.js';
import type { NamedKeysOf } from '../internal/key/named-keys-of.js';
import type { Spellings } from '../internal/key/same-key.js';
import type { TagKey, TagsFor, Untagged } from '../internal/key/tag-key.js';
import type { RequiredKeysOf } from '../key/required-keys-of.js';
import type { IsAny } from '../predicate/is-any.js';
import type { IsNever } from '../predicate/is-never.js';
import type { KeyIn, MayOverride, MergedKeys } from './internal/merged-keys.js';
import type { IsTagged } from './internal/tags.js';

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
 * An index signature of `Base` also admits what `Override` puts under it. One of `Override` keeps its own type, so a
 * literal that has a key of `Base` with another type needs a cast.
 *
 * Generic code can read the merge of `Base`'s constraint. Of a generic `Override` it can read only the required keys that
 * hold no object to merge, since that may replace any other key.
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
// The result is not inferred from it: that would compare the result with itself, and read a level that is being made.
export type DeepMerge<Base, Override, Options extends DeepOptions<Options> = {}> = [
  MergePlace<Base, Override, Options>,
  Base,
  never,
] extends [unknown, infer GivenBase, KeepApart<Base, [Override, Options]>]
  ? ReadAs<
      Base | Override,
      MergePlace<GivenBase, Override, Options>,
      { type: IntoConstraint<Base, Override, Options> & SureOfOverride<Override> }
    >
  : never;

/** Generic code reads a distributive type as its result for the constraint. Without one, the `infer` shows nothing. */
type IntoConstraint<Base, Override, Options extends DeepOptions<Options>> = Base extends unknown
  ? [MergePlace<Base, Override, Options>] extends [infer Result]
    ? Result
    : never
  : never;

/** A generic override may replace any key of the base, so only its required keys that hold no object are sure. */
type SureOfOverride<Override> = Override extends Leaf
  ? Override
  : Override extends object
    ? { [K in keyof Override as Override extends Record<K, Leaf | DeepContainer> ? NamedKey<K> : never]: Override[K] }
    : unknown;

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

type Mergeable<T, Whole> = IsAny<T> extends true ? never : T extends Whole | BareView<T> ? never : Extract<T, object>;

type Unmergeable<T, Whole> = T extends Whole | BareView<T> ? T : Exclude<T, object>;

/** The members of one side that may find no object to merge with on the other. */
type Unpaired<Side, Other, Whole> = [IsNever<Other>, Unmergeable<Other, Whole>] extends [false, never]
  ? Unmergeable<Side, Whole>
  : Side;

/** An object merged into `any` may have any key. */
type AnyIfObject<Any, Objects> = Objects extends unknown ? Any : never;

type MergePairs<Base, Override, Absent, Options extends DeepOptions<Options>> = Base extends unknown
  ? Override extends unknown
    ? TagKey extends keyof Base | keyof Override
      ? WithSureTags<MergeObjects<Untagged<Base>, Untagged<Override>, Absent, Options>, Base, Override, Absent>
      : MergeObjects<Base, Override, Absent, Options>
    : never
  : never;

type WithSureTags<Merged, Base, Override, Absent> = [
  Merged & SureTags<Base, Merged, Absent & 'base'> & SureTags<Override, Merged, Absent & 'override'>,
][0];

type SureTags<T, Merged, Absent> = [IsTagged<T>, Absent] extends [true, never] ? TagsFor<T, Merged> : unknown;

type MergeObjects<
  Base,
  Override,
  Absent,
  Options extends DeepOptions<Options>,
  Keys = MergedKeys<Base, Override, Absent>,
  Changing = HasPlainKeys<Base> extends true ? MayOverride<Override> : unknown,
> = {
  [K in keyof Keys]: K extends Changing ? MergeKey<Base, Override, K, Absent, Options> : GivenAt<Base, K>;
} & {};

type MergeKey<Base, Override, Key, Absent, Options extends DeepOptions<Options>> =
  HasPlainKeys<Base> extends true
    ? MergeAt<Base, Override, KeyIn<Base, Key>, KeyIn<Override, Key>, Absent, Options>
    : | MergeAt<Base, Override, KeyIn<Base, Key>, KeyIn<Override, Key>, Absent, Options>
      | CoveredValues<Base, Override, Key, Absent, Options>;

type MergeAt<Base, Override, BaseKey, OverrideKey, Absent, Options extends DeepOptions<Options>> = [
  OverrideKey,
] extends [never]
  ? GivenAt<Base, BaseKey>
  : [GivenAt<Base, BaseKey>] extends [never]
    ? GivenAt<Override, OverrideKey>
    : DeepMerge<
        GivenAt<Base, BaseKey> | AbsenceAt<Base, BaseKey, Absent & 'base'>,
        GivenAt<Override, OverrideKey> | AbsenceAt<Override, OverrideKey, Absent & 'override'>,
        Options
      >;

/** For an index signature of the base: what the override puts at the keys that it covers. */
type CoveredValues<Base, Override, Key, Absent, Options extends DeepOptions<Options>> = Key extends keyof Base
  ? NamedKey<Key> extends never
    ? Exclude<
        MergeEach<Base, Override, Extract<NamedKeysOf<Override>, Spellings<Key>>, Absent, Options>,
        GivenAt<Base, Key>
      >
    : never
  : never;

type MergeEach<Base, Override, Key, Absent, Options extends DeepOptions<Options>> = Key extends unknown
  ? MergeAt<Base, Override, KeyIn<Base, Key>, Key, Absent, Options>
  : never;

/** What `T` holds at `Key` when the key is there. */
type GivenAt<T, Key> = Key extends keyof T ? Required<T>[Key] : never;

/** A key may be absent if its object may be, or does not require it. */
type AbsenceAt<T, Key, Absent> = [Absent] extends [never]
  ? [Extract<Key, RequiredKeysOf<T>>] extends [never]
    ? MaybeAbsent
    : never
  : MaybeAbsent;
