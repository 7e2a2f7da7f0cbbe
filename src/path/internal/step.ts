import type { OrOptionLeaf } from '../../internal/deep/deep-options.js';
import type { Leaf } from '../../internal/deep/leaf.js';
import type { BareView } from '../../internal/deep/platform-leaf.js';
import type { NamedKey } from '../../internal/key/named-key.js';
import type { KeyName } from '../../internal/key/same-key.js';
import type { DataKeys, TagKey } from '../../internal/key/tag-key.js';
import type { IsTop } from '../../internal/union/is-top.js';

/** What no path enters: the leaves, and the containers whose contents are not properties. */
export type PathEnd<Options> = OrOptionLeaf<
  Leaf | ReadonlyMap<unknown, unknown> | ReadonlySet<unknown> | Promise<unknown>,
  Options
>;

/** The keys of an array that not every array has: the positions of a tuple, and the properties of a subclass. */
export type OwnArrayKeys<T> = keyof T extends keyof unknown[] ? never : Exclude<keyof T, keyof unknown[] | TagKey>;

/** The segments that lead into some member of `T`. */
export type SegmentsInto<T, End> = T extends End
  ? never
  : T extends readonly unknown[]
    ? KeyName<OwnArrayKeys<T> | (number extends T['length'] ? number : never)>
    : T extends BareView<T>
      ? never
      : SpelledKeys<T> | (keyof T & symbol);

type SpelledKeys<T> = `${DataKeys<T> & (string | number)}`;

/** What one segment leads to, with `undefined` for each member of `T` that lacks the key. */
export type ValueAtSegment<T, Key, Options = {}> = T extends unknown
  ? Key extends keyof T
    ? ReadKey<T, Key, Options>
    : Key extends SpelledKeys<T>
      ? ReadKey<T, KeyNamedBy<T, Key>, Options>
      : undefined
  : never;

/** The key of `T` that a segment names. */
export type KeyNamedBy<T, Text> = Text extends keyof T
  ? Text
  : Text extends `${infer Index extends number}`
    ? Index extends keyof T
      ? Index
      : KeySpelledAs<T, Text, keyof T>
    : KeySpelledAs<T, Text, keyof T>;

/** The enum member or branded key that a segment spells. */
type KeySpelledAs<T, Text, Key extends keyof T> = Key extends unknown
  ? Text extends KeyName<Key>
    ? Key
    : never
  : never;

/** `T[Key]`, with `undefined` unless `T` is sure to have that key. */
type ReadKey<T, Key extends keyof T, Options> = T extends { [_ in Key]: unknown }
  ? Key extends TagKey
    ? MaybeAbsent<T[string & keyof T], Options>
    : Key extends NamedKey<Key>
      ? T[Key]
      : MaybeAbsent<T[Key], Options>
  : MaybeAbsent<T[Key], Options>;

// The `undefined` of an optional property is written out, since `exactOptionalPropertyTypes` has a weaker one there.
type MaybeAbsent<Value, Options> = Options extends { strict: false }
  ? Value | (undefined extends Value ? undefined : never)
  : Value | undefined;

/** What a segment leads to, without an `unknown`, which would swallow the keys of the union's other members. */
export type KnownValueAtSegment<T, Key> = T extends unknown
  ? IsTop<ValueAtSegment<T, Key>> extends true
    ? KnownRestElement<T, Key>
    : ValueAtSegment<T, Key>
  : never;

/** Nor must `unknown` at a fixed position swallow the rest of a tuple, where the segment stands for every index. */
type KnownRestElement<T, Key> = [`${number}`, T] extends [Key, readonly unknown[]]
  ? KnownValueAtSegment<T, '10000'>
  : never;
