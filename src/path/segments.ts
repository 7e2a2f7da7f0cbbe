import type { Violation } from '../core/violation.js';

/** A path in either spelling: a dotted string, or a tuple of keys. */
export type PathLike = string | readonly PropertyKey[];

/** A key as it stands in a path: a number or an enum member as a string, and a symbol as it is. */
export type Segment<Key> = Key extends string | number ? `${Key}` : Key;

/** The number that a segment spells, or `never`. */
export type NumberSpelledAs<Text> = Text extends `${infer Index extends number}` ? Index : never;

/** The segments that can stand in a dotted string. */
export type Undotted<Key> = Key extends symbol | `${string}.${string}` ? never : Key & string;

/** A path as a union of tuples of single segments, or the `Violation` that says why it is none. */
export type SegmentsOf<Path> = Path extends string
  ? SplitAtDots<Path, []>
  : Path extends readonly PropertyKey[]
    ? SpellKeys<Path, [], Path>
    : Violation<'not a path', Path>;

type MaxSegments = 200;

type SplitAtDots<Path, Done extends string[]> = Done['length'] extends MaxSegments
  ? Violation<'too many segments, the limit is', MaxSegments>
  : Path extends `${infer Key}.${infer Rest}`
    ? SplitAtDots<Rest, [...Done, Key]>
    : [...Done, Path];

type SpellKeys<Keys, Done extends unknown[], Path> = Keys extends readonly [infer Key, ...infer Rest]
  ? Done['length'] extends MaxSegments
    ? Violation<'too many segments, the limit is', MaxSegments>
    : Key extends unknown
      ? SpellKeys<Rest, [...Done, Segment<Key>], Path>
      : never
  : Keys extends readonly []
    ? Done
    : Violation<'a path needs a fixed length', Path>;
