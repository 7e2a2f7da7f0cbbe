import type { KeyName } from '../../internal/key/same-key.js';
import type { RepeatTenTimes } from '../../internal/string/repeat-ten-times.js';
import type { Violation } from '../../basic/violation.js';
import type { ReadBrackets, WithBrackets } from './brackets.js';

/** A path in either spelling: a dotted string, or a tuple of keys. */
export type PathLike = string | readonly PropertyKey[];

/** The number that a segment spells, or `never`. */
export type NumberSpelledAs<Text> = Text extends `${infer Index extends number}` ? Index : never;

/** The segments that can stand in a dotted string. */
export type Undotted<Key> = Key extends symbol | `${string}.${string}` ? never : Key & string;

/** A string with no brackets as it is, any other path as the names of its keys, or the `Violation` that says why it is no path. */
export type CheckedPath<Path, T, End> = Path extends string
  ? Path extends `${TwoHundred<'.'>}${string}`
    ? Violation<'too many segments, the limit is', 200>
    : Path extends WithBrackets
      ? KeysInBrackets<Path, T, End>
      : Path
  : CheckedKeys<Path>;

type TwoHundred<Mark extends string> = RepeatTenTimes<RepeatTenTimes<`${string}${Mark}${string}${Mark}`>>;

type KeysInBrackets<Path, T, End> = Path extends `${TwoHundred<'['>}${string}[${string}`
  ? Violation<'too many segments, the limit is', 200>
  : CheckedKeys<ReadBrackets<T, Path, End>>;

type CheckedKeys<Path> = Path extends readonly PropertyKey[]
  ? '200' extends keyof Path
    ? Violation<'too many segments, the limit is', 200>
    : SpellKeys<Path, [], Path>
  : Violation<'not a path', Path>;

/** A sound path as a union of tuples of single segments. */
export type SegmentsOf<Path, T, End> = Path extends string
  ? Path extends WithBrackets
    ? KeysInBrackets<Path, T, End>
    : SplitAtDots<Path, []>
  : SpellKeys<Path, [], Path>;

type SplitAtDots<Path extends string, Done extends string[]> = Path extends `${infer Key}.${infer Rest}`
  ? SplitAtDots<Rest, [...Done, `${Key}`]>
  : [...Done, `${Path}`];

type SpellKeys<Keys, Done extends unknown[], Path> = Keys extends readonly [infer Key, ...infer Rest]
  ? Key extends unknown
    ? SpellKeys<Rest, [...Done, KeyName<Key>], Path>
    : never
  : Keys extends readonly []
    ? Done
    : Violation<'a path needs a fixed length', Path>;
