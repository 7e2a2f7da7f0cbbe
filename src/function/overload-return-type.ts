import type { IsAny } from '../predicate/is-any.js';
import type { Violation } from '../basic/violation.js';
import type { OverloadList } from './internal/overload-list.js';

/**
 * What a function returns for the given arguments: the result of its first signature that accepts them.
 *
 * @remarks
 * Gives a `Violation` if no signature accepts the arguments, or if there are more than 32 signatures. A type parameter
 * becomes its constraint, and is not inferred from the arguments.
 *
 * Signatures are tried in the order in which they are declared. A real call departs from that order in three cases: it
 * prefers a signature with a literal parameter type, one from a later declaration of a merged interface, and, for an
 * `any` argument, one whose parameter is `any` or `unknown`.
 *
 * @typeParam F - The function. A union is read member by member.
 * @typeParam Args - The types of the arguments, as a tuple. A union of tuples gives the union of their results.
 *
 * @example
 * ```ts
 * import type { OverloadReturnType, Violation } from 'type-lattice';
 *
 * declare function open(path: string): 'file';
 * declare function open(port: number, host?: string): 'socket';
 *
 * type Opened = OverloadReturnType<typeof open, ['notes.txt']>;
 * //=> 'file'
 * type Refused = OverloadReturnType<typeof open, [boolean]>;
 * //=> Violation<'no overload accepts these arguments', [boolean]>
 * ```
 *
 * @see {@link Overloads}
 * @see {@link OverloadParameters}
 *
 * @category Functions
 */
export type OverloadReturnType<F extends (...args: never) => unknown, Args extends readonly unknown[]> =
  IsAny<F> extends true ? F : ResultAmong<OverloadList<F>, Args>;

type ResultAmong<List, Args extends readonly unknown[]> = List extends ((...args: never) => unknown)[]
  ? IsAny<Args> extends true
    ? ReturnType<List[number]>
    : Args extends unknown
      ? FirstAccepting<List, [...Args]>
      : never
  : List;

type FirstAccepting<List, Args> = List extends [
  (...args: infer Params extends readonly unknown[]) => infer Result,
  ...infer Rest,
]
  ? Args extends Params
    ? Result
    : FirstAccepting<Rest, Args>
  : Violation<'no overload accepts these arguments', Args>;
