import type { IsAny } from '../../predicate/is-any.js';
import type { NumberSpelledAs, SegmentsOf, Undotted } from './segments.js';
import type { PathFound, PathRefused, WalkPath } from './walk.js';

/** Each path that exists, and the hints for each one that does not. */
export type PathsOrHints<Path, T, Options> = Path extends unknown
  ? IsAny<Path> extends true
    ? Path
    : WalkPath<T, Path, Options> extends PathFound<unknown>
      ? Path
      : PathHints<Path, WalkPath<T, Path, Options>>
  : never;

/** What to ask for in the place of a refused path: the reason, and the paths that were possible, in its spelling. */
type PathHints<Path, Outcome> =
  Outcome extends PathRefused<infer Reason, infer Rest, infer Possible>
    ? | (Path extends string ? string & Reason : Reason)
      | ([Possible] extends [never]
          ? never
          : UnlessAdmitting<PossiblePaths<Path, SegmentsBefore<SegmentsOf<Path>, SegmentsOf<Rest>>, Possible>, Path>)
    : never;

/** The segments before the wrong one. */
type SegmentsBefore<Segments, After> = After extends unknown[]
  ? Segments extends [...infer Walked, unknown, ...After]
    ? Walked
    : never
  : never;

type PossiblePaths<Path, Walked extends unknown[], Possible> = Path extends string
  ? `${DottedPrefix<Walked, ''>}${Undotted<Possible>}`
  : TupleHint<Walked, Possible>;

type DottedPrefix<Walked, Done extends string> = Walked extends [infer Key extends string, ...infer Rest]
  ? DottedPrefix<Rest, `${Done}${Key}.`>
  : Done;

// A tuple may hold an index as a number or as a string.
type TupleHint<Walked extends unknown[], Possible> = readonly [
  ...{ [Index in keyof Walked]: Walked[Index] | NumberSpelledAs<Walked[Index]> },
  Possible | NumberSpelledAs<Possible>,
  ...PropertyKey[],
];

/** Drops a hint that would let the refused path in, as `list.${number}` would `list.1.5`. */
type UnlessAdmitting<Hint, Path> = Hint extends unknown ? (Path extends Hint ? never : Hint) : never;
