import type { IsAny } from '../../predicate/is-any.js';
import type { WithBrackets } from './brackets.js';
import type { NumberSpelledAs, SegmentsOf, Undotted } from './segments.js';
import type { PathEnd } from './step.js';
import type { PathFound, PathRefused, WalkPath } from './walk.js';

/** Each path that exists, and the hints for each one that does not. */
export type PathsOrHints<Path, T, Options> = Path extends unknown
  ? IsAny<Path> extends true
    ? Path
    : WalkPath<T, Path, Options> extends PathFound<unknown>
      ? Path
      : PathHints<Path, SegmentsOf<Path, T, PathEnd<Options>>, WalkPath<T, Path, Options>>
  : never;

/** What to ask for in the place of a refused path: the reason, and the paths that were possible, in its spelling. */
type PathHints<Path, Segments, Outcome> =
  Outcome extends PathRefused<infer Reason, infer Rest, infer Possible>
    ? | (Path extends string ? string & Reason : Reason)
      | ([Possible] extends [never]
          ? never
          : UnlessAdmitting<
              PossiblePaths<Path, SegmentsBefore<Segments, SegmentsOf<Rest, unknown, never>>, Possible>,
              Path
            >)
    : never;

/** The segments before the wrong one. */
type SegmentsBefore<Segments, After> = After extends unknown[]
  ? Segments extends [...infer Walked, unknown, ...After]
    ? Walked
    : never
  : never;

type PossiblePaths<Path, Walked extends unknown[], Possible> = Path extends string
  ? Path extends WithBrackets
    ? InSameSpelling<Path, Walked, Undotted<Possible>, ''>
    : `${DottedPrefix<Walked, ''>}${Undotted<Possible>}`
  : TupleHint<Walked, Possible>;

type DottedPrefix<Walked, Done extends string> = Walked extends [infer Key extends string, ...infer Rest]
  ? DottedPrefix<Rest, `${Done}${Key}.`>
  : Done;

/** Copies the text of each key that was walked, and then writes the possible ones as the wrong one was written. */
type InSameSpelling<Text, Walked, Possible extends string, Done extends string> = Walked extends [
  infer Key extends string,
  ...infer Rest,
]
  ? PastKey<Text, Written<Key>, Rest, Possible, Done>
  : Text extends `[${infer Quote extends '"' | "'"}${string}`
    ? `${Done}[${Quote}${Possible}${Quote}]`
    : Text extends `[${string}`
      ? `${Done}[${Possible}]`
      : `${Done}${Done extends '' ? '' : '.'}${Possible}`;

type Written<Key extends string> = Key | `.${Key}` | `[${Key}]` | `["${Key}"]` | `['${Key}']`;

type PastKey<
  Text,
  Spelling extends string,
  Rest,
  Possible extends string,
  Done extends string,
> = Spelling extends unknown
  ? Text extends `${Spelling}${infer After extends `${'.' | '['}${string}`}`
    ? InSameSpelling<After, Rest, Possible, `${Done}${Spelling}`>
    : never
  : never;

// A tuple may hold an index as a number or as a string.
type TupleHint<Walked extends unknown[], Possible> = readonly [
  ...{ [Index in keyof Walked]: Walked[Index] | NumberSpelledAs<Walked[Index]> },
  Possible | NumberSpelledAs<Possible>,
  ...PropertyKey[],
];

/** Drops a hint that would let the refused path in, as `list.${number}` would `list.1.5`. */
type UnlessAdmitting<Hint, Path> = Hint extends unknown ? (Path extends Hint ? never : Hint) : never;
