import type { KeyName } from '../../internal/key/same-key.js';
import type { RepeatTenTimes } from '../../internal/string/repeat-ten-times.js';
import type { Violation } from '../../basic/violation.js';

/** A path in either spelling: a dotted string, or a tuple of keys. */
export type PathLike = string | readonly PropertyKey[];

/** The number that a segment spells, or `never`. */
export type NumberSpelledAs<Text> = Text extends `${infer Index extends number}` ? Index : never;

/** The segments that can stand in a dotted string. */
export type Undotted<Key> = Key extends symbol | `${string}.${string}` ? never : Key & string;

/** A dotted string as it is and a tuple with its keys spelled, or the `Violation` that says why it is no path. */
export type CheckedPath<Path> = Path extends string
  ? Path extends `${RepeatTenTimes<RepeatTenTimes<`${string}.${string}.`>>}${string}`
    ? Violation<'too many segments, the limit is', 200>
    : Path
  : Path extends readonly PropertyKey[]
    ? '200' extends keyof Path
      ? Violation<'too many segments, the limit is', 200>
      : SpellKeys<Path, [], Path>
    : Violation<'not a path', Path>;

/** A sound path as a union of tuples of single segments. */
export type SegmentsOf<Path> = Path extends string ? SplitAtDots<Path, []> : SpellKeys<Path, [], Path>;

type SplitAtDots<Path, Done extends string[]> = Path extends `${infer Key}.${infer Rest}`
  ? SplitAtDots<Rest, [...Done, Key]>
  : [...Done, Path];

type SpellKeys<Keys, Done extends unknown[], Path> = Keys extends readonly [infer Key, ...infer Rest]
  ? Key extends unknown
    ? SpellKeys<Rest, [...Done, KeyName<Key>], Path>
    : never
  : Keys extends readonly []
    ? Done
    : Violation<'a path needs a fixed length', Path>;
