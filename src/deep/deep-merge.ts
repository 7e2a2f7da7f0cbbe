import type { DeepOptions, LeafUnder } from '../core/deep-options.js';
import type { IsAny } from '../core/is-any.js';
import type { RequiredKeysOf } from '../core/required-keys-of.js';
import type { DeepContainer } from './container.js';

/**
 * The type of `Base` with `Override` merged into it, at every depth.
 *
 * @remarks
 * Two objects are merged key by key. Anything else in `Override` replaces what `Base` has: a leaf (`null` and `undefined`
 * too), an array, a tuple, a map, a set or a promise. Unions are merged member by member.
 *
 * An optional property or an index signature may or may not give a value, and the result allows for both. So merging a
 * `DeepPartial<T>` into a `T` keeps what `T` requires. As with a spread, an optional property is taken to be absent and
 * not `undefined`, and a value is taken to have no key beyond its type.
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
export type DeepMerge<Base, Override, Options extends DeepOptions<Options> = {}> = Base extends unknown
  ? MergeValues<Base, Override, never, LeafUnder<Options> | DeepContainer>
  : never;

/** In the steps below, `Absent` is the sides that may have no value here, and `Whole` is the types that never merge. */
type MergeSide = 'base' | 'override';

/** Every value that can end up in one place. A side that has nothing there is `never`. */
type MergeSlot<Base, Override, Absent, Whole> = [Base] extends [never]
  ? Override
  : [Override] extends [never]
    ? IfAbsent<'override', Absent, Base>
    : MergeValues<Base, Override, Absent, Whole>;

type MergeValues<Base, Override, Absent, Whole> = Base extends unknown
  ? Override extends unknown
    ? IsMergeable<Base, Whole> | IsMergeable<Override, Whole> extends true
      ? MergeObjects<Base, Override, Absent, Whole>
      : Override | IfAbsent<'override', Absent, Exclude<Base, Override>> | AnyIfMerged<Base, Override, Whole>
    : never
  : never;

type IsMergeable<T, Whole> = T extends Whole ? false : T extends object ? true : false;

/** An object merged into `any` may have any key. */
type AnyIfMerged<Base, Override, Whole> = IsAny<Base> | IsMergeable<Override, Whole> extends true ? Base : never;

type IfAbsent<Side extends MergeSide, Absent, Then> = Side extends Absent ? Then : never;

type MergeObjects<Base, Override, Absent, Whole, Keys = MergedKeys<Base, Override, Absent>> = {
  [K in keyof Keys]: MergeSlot<
    GivenAt<Base, KeySpellings<K>>,
    GivenAt<Override, KeySpellings<K>>,
    Absent | UnlessRequired<Base, K, 'base'> | UnlessRequired<Override, K, 'override'>,
    Whole
  >;
} & {};

/** What `T` holds at `Key` when the key is there, or `never`. */
type GivenAt<T, Key> = Key extends keyof T ? Required<T>[Key] : never;

type UnlessRequired<T, Key, Side extends MergeSide> = [Extract<KeySpellings<Key>, RequiredKeysOf<T>>] extends [never]
  ? Side
  : never;

/** `1` and `'1'` are one key. */
type KeySpellings<Key> =
  Key | (Key extends number ? `${Key}` : Key extends `${infer Index extends number}` ? Index : never);

/**
 * The keys, modifiers and doc comments of the result. In an intersection a key is optional, or readonly, only if it is so
 * in every member that has it. The values are blanked, since two that conflict would make the whole of it `never`.
 */
type MergedKeys<Base, Override, Absent> = { readonly [K in keyof Base]?: unknown } & {
  [K in keyof Override]?: unknown;
} & { [K in keyof Base as Exclude<K, keyof Override>]?: unknown } & {
  readonly [K in SureKeys<RequiredKeysOf<Base>, RequiredKeysOf<Override>, Absent> & PropertyKey]: unknown;
};

/** The keys that the result has whichever sides are there. */
type SureKeys<BaseKeys, OverrideKeys, Absent> = (BaseKeys | OverrideKeys) &
  ('override' extends Absent ? BaseKeys : unknown) &
  ('base' extends Absent ? OverrideKeys : unknown);
