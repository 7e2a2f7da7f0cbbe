import type { IsAny } from '../core/is-any.js';
import type { IsNever } from '../core/is-never.js';
import type { NumberSpelledAs, Undotted } from './segments.js';
import type { PathFault, PathRefused, WalkPath } from './walk.js';

/** Each path that exists, and the hints for each one that does not. */
export type PathsOrHints<Path, T, Options> = Path extends unknown
  ? true extends IsAny<Path> | IsNever<PathFault<T, Path, Options>>
    ? Path
    : PathHints<Path, WalkPath<T, Path, Options>>
  : never;

/** What to ask for in the place of a refused path: the reason, and the paths that were possible, in its spelling. */
type PathHints<Path, Outcome> =
  Outcome extends PathRefused<infer Reason, infer Walked extends unknown[], infer Possible>
    ? Path extends string
      ? (string & Reason) | Unmatched<`${DottedPrefix<Walked, ''>}${Undotted<Possible>}`, Path>
      : Reason | ([Possible] extends [never] ? never : Unmatched<TupleHint<Walked, Possible>, Path>)
    : never;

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
type Unmatched<Hint, Path> = Hint extends unknown ? (Path extends Hint ? never : Hint) : never;
