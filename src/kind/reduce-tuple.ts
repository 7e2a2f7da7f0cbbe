import type { AnyList } from '../internal/list/list-shape.js';
import type { IsAny } from '../predicate/is-any.js';
import type { NextIndex } from '../internal/list/next-index.js';
import type { Kind, TypeConstructor } from './kind.js';
import type { FixedLengthFault, IsRefusal } from './internal/loop.js';
import type { BinaryConstructor } from './internal/params.js';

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
// The conditional keeps this name on a generic result, as in `Pipe`.
export type ReduceTuple<T extends AnyList, Reducer extends BinaryConstructor<Reducer>, Initial> =
  StartFold<T, Reducer, Initial> extends infer Result ? Result : never;

type StartFold<T extends AnyList, Reducer extends TypeConstructor, Initial> =
  IsAny<T> extends true
    ? T
    : T extends unknown
      ? [FixedLengthFault<T>] extends [never]
        ? FoldElements<T, Reducer, Initial, '0'>
        : FixedLengthFault<T>
      : never;

type FoldElements<T, Reducer extends TypeConstructor, SoFar, Key extends string> = Key extends keyof T
  ? IsRefusal<SoFar> extends true
    ? SoFar
    : FoldElements<T, Reducer, Kind<Reducer, SoFar, T[Key]>, NextIndex<Key>>
  : SoFar;
