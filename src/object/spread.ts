import type { Simplify } from '../basic/simplify.js';
import type { IfAllNamed } from '../internal/key/if-all-named.js';
import type { NamedKey } from '../internal/key/named-key.js';
import type { NamedKeysOf } from '../internal/key/named-keys-of.js';
import type { KeysNamed, Spellings } from '../internal/key/same-key.js';
import type { TagKey } from '../internal/key/tag-key.js';
import type { RequiredKeysOf } from '../key/required-keys-of.js';
import type { IsAny } from '../predicate/is-any.js';
import type { OmitKeys } from './internal/pick-keys.js';

/**
 * The type of `{ ...first, ...second }`, or of `[...first, ...second]` for two arrays.
 *
 * @remarks
 * Where `Second` may lack a key, the value of `First` stays as a fallback, with its modifiers: that is the difference
 * from {@link Merge}. Every member of one union is spread with every member of the other, `null` and `undefined` add
 * nothing, and `any` gives `any`. Two tuples give an array: write `[...First, ...Second]` for a tuple.
 *
 * Hole: a type does not tell which members are inherited, so the methods of a class are kept.
 *
 * @typeParam First - The type that is spread first.
 * @typeParam Second - The type that is spread over it.
 *
 * @example
 * ```ts
 * import type { Spread } from 'type-lattice';
 *
 * type Settings = Spread<{ size: number; dark: boolean }, { size?: string; font: string }>;
 * //=> { size: number | string; dark: boolean; font: string }
 * type Items = Spread<number[], readonly string[]>;
 * //=> (number | string)[]
 * ```
 *
 * @category Objects
 */
export type Spread<First extends object | null | undefined, Second extends object | null | undefined> =
  IsAny<First | Second> extends true
    ? First & Second
    : First extends readonly unknown[]
      ? Second extends readonly unknown[]
        ? (First[number] | Second[number])[]
        : SpreadOver<First, Second>
      : SpreadOver<First extends object ? First : {}, Second>;

type SpreadOver<First, Second> = Second extends object ? SpreadObjects<First, Second> : Simplify<First>;

type SpreadObjects<First, Second> = true extends (Second extends Required<Second> ? IfAllNamed<keyof Second> : never)
  ? Simplify<OmitKeys<First, keyof Second> & Second>
  : WithFallbacks<First, Second, Spellings<RequiredKeysOf<Second>>>;

/** `Certain` has the keys that `Second` always replaces. Any other key of both is written on the side of `First`. */
type WithFallbacks<First, Second, Certain> = Simplify<
  NotReplaced<First, Second, Certain, Spellings<keyof Second>> & {
    [
      K in keyof Second as K extends Certain ? K : K extends Spellings<PropertyKeys<First>> ? never : K
    ]: K extends Certain ? Second[K] : Second[K] | GivenAt<First, K>;
  }
>;

/** A plain object that loses no key is spared the `as` clause. */
type NotReplaced<First, Second, Certain, Given> = true extends (
  NoInfer<Certain> extends never ? IfAllNamed<keyof First> : never
)
  ? { [K in keyof First]: K extends Given ? First[K] | GivenAt<Second, K> : First[K] }
  : { [K in keyof First as K extends Certain ? never : K]: K extends Given ? First[K] | GivenAt<Second, K> : First[K] };

/** What `T` holds under a key where it has it. An index signature meets only another. */
type GivenAt<T, Key extends PropertyKey> = Key extends TagKey
  ? never
  : Required<T>[(NamedKey<Key> extends never ? (Key extends keyof T ? Key : never) : KeysNamed<T, Key>) & keyof T];

type PropertyKeys<T> = true extends IfAllNamed<keyof T> ? keyof T : NamedKeysOf<T>;
