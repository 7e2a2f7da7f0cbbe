import type { IsAny } from '../core/is-any.js';
import type { Violation } from '../core/violation.js';
import type { Kind, TypeConstructor } from './kind.js';
import type { HasFixedLength, IsRefusal, PastLoopLimit, TooLongToLoop } from './loop.js';
import type { BinaryConstructor } from './params.js';
import type { TypeList } from './slots.js';

/**
 * Folds a tuple from left to right, as `Array.prototype.reduce` does.
 *
 * @remarks
 * The first round that gives a {@link Violation} ends the fold with it. An array, or a tuple with an optional or rest
 * element, gives a `Violation` too. The limit is 500 elements.
 *
 * @typeParam T - The tuple. A union is folded member by member.
 * @typeParam Reducer - A constructor that takes the result so far, then an element.
 * @typeParam Initial - The result for an empty tuple.
 *
 * @example
 * ```ts
 * import type { Arg, ReduceTuple, TypeLambda } from 'type-lattice';
 *
 * interface AddSegment extends TypeLambda<[path: string, segment: string | number], string> {
 *   result: `${Arg<this, 0>}/${Arg<this, 1>}`;
 * }
 *
 * type Path = ReduceTuple<['users', 7], AddSegment, '/api'>;
 * //=> '/api/users/7'
 * ```
 *
 * @see {@link MapTuple}, {@link FilterTuple}
 *
 * @category Kinds
 */
export type ReduceTuple<T extends TypeList, Reducer extends BinaryConstructor<Reducer>, Initial> = T extends unknown
  ? IsAny<T> extends true
    ? T
    : HasFixedLength<T> extends false
      ? Violation<'must be a tuple of fixed length', T>
      : PastLoopLimit extends keyof T
        ? TooLongToLoop<T>
        : FoldElements<T, Reducer, Initial>
  : never;

type FoldElements<T, Reducer extends TypeConstructor, SoFar> = T extends readonly [infer First, ...infer Others]
  ? IsRefusal<SoFar> extends true
    ? SoFar
    : FoldElements<Others, Reducer, Kind<Reducer, SoFar, First>>
  : SoFar;
