import type { PlainList } from '../internal/list/plain-list.js';
import type { IsAny } from '../predicate/is-any.js';

/**
 * A tuple as an object, with a property for each index.
 *
 * @remarks
 * An optional element gives an optional property, and a readonly tuple readonly properties. An array or a rest element
 * gives an index signature. Labels and brands are dropped.
 *
 * @typeParam T - The tuple or array type.
 *
 * @example
 * ```ts
 * import type { TupleToObject } from 'type-lattice';
 *
 * type Point = TupleToObject<[x: number, y: number, name?: string]>;
 * //=> { 0: number; 1: number; 2?: string }
 * ```
 *
 * @category Tuples
 */
export type TupleToObject<T extends readonly unknown[]> = T extends unknown
  ? IsAny<T> extends true
    ? T
    : PickElements<PlainList<T>, T extends unknown[] ? 'writable' : 'readonly'>
  : never;

/** Older compilers do not carry `readonly` over to an index signature. */
type PickElements<
  List extends unknown[],
  Access,
  Keys extends keyof List = ElementKeys<List>,
> = Access extends 'writable' ? { [K in Keys]: List[K] } : { readonly [K in Keys]: List[K] };

type ElementKeys<List extends unknown[]> = keyof List &
  (`${number}` | (number extends List['length'] ? number : never));
