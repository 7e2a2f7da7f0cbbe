import type { DeepOptions } from '../../internal/deep/deep-options.js';
import type { WhileGeneric } from '../../internal/generic/while-generic.js';
import type { IsAny } from '../../predicate/is-any.js';
import type { IsNever } from '../../predicate/is-never.js';
import type { IsUnion } from '../../predicate/is-union.js';
import type { Violation } from '../../basic/violation.js';

/** The constraint on the options of `Paths`. Generic options pass, so that a user's alias can forward them. */
export type PathsOptions<Options> =
  | ([PathsOptionsFault<Options>] extends [never]
      ? DeepOptions<Omit<Options, OwnOption>> & {
          /** The most segments in a path, from 1 to 20. */
          depth?: number;
          /** Lists only the paths that lead to a value with no paths of its own. */
          leavesOnly?: boolean;
          /** Writes an index or a numeric key as `[0]`. */
          bracketNotation?: boolean;
        }
      : PathsOptionsFault<Options>)
  | WhileGeneric<DepthFault<Options>, unknown>;

/** The options that change what is listed, and not how far. */
type Style = 'leavesOnly' | 'bracketNotation';
type OwnOption = 'depth' | Style;

/** Those of the styles that are switched on. */
export type ChosenStyles<Options, Name = Style> = Name extends keyof Options
  ? [Options[Name]] extends [true]
    ? Name
    : never
  : never;

type PathsOptionsFault<Options> = keyof Options extends OwnOption | 'leaf'
  ? DepthFault<Options>
  : Violation<
      "the only options are 'depth', 'leaf', 'leavesOnly' and 'bracketNotation'",
      Exclude<keyof Options, OwnOption | 'leaf'>
    >;

/** The `Violation` for a bad `depth`, or `never`. */
export type DepthFault<Options> = [Options] extends [{ depth: infer Depth }]
  ? IsPathDepth<Depth> extends true
    ? never
    : Violation<'depth must be one integer from 1 to 20', Depth>
  : never;

type IsPathDepth<Depth> = true extends IsAny<Depth> | IsNever<Depth> | IsUnion<Depth>
  ? false
  : Depth extends Exclude<Shallower[number], 0> | 20
    ? true
    : false;

export type DefaultPathDepth = 8;

/** One less than each depth. */
export type Shallower = [never, 0, 1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12, 13, 14, 15, 16, 17, 18, 19];
