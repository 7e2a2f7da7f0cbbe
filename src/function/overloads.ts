import type { IsAny } from '../predicate/is-any.js';
import type { OverloadList } from './internal/overload-list.js';

/**
 * The call signatures of a function, as a union of plain function types.
 *
 * @remarks
 * Reads up to 32 signatures, and gives a `Violation` for more. Parameter names and `this` are kept. A type parameter
 * becomes its constraint, and a type guard returns `boolean`.
 *
 * @typeParam F - The function. A union is read member by member.
 *
 * @example
 * ```ts
 * import type { Overloads } from 'type-lattice';
 *
 * declare function open(path: string): 'file';
 * declare function open(port: number, host?: string): 'socket';
 *
 * type Open = Overloads<typeof open>;
 * //=> ((path: string) => 'file') | ((port: number, host?: string) => 'socket')
 * ```
 *
 * @see {@link OverloadParameters}
 * @see {@link OverloadReturnType}
 *
 * @category Functions
 */
export type Overloads<F extends (...args: never) => unknown> =
  IsAny<F> extends true ? F : ListedOverloads<OverloadList<F>>;

type ListedOverloads<List> = List extends unknown[] ? List[number] : List;
