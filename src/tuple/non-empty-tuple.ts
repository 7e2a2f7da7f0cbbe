/**
 * A readonly array with at least one element.
 *
 * @typeParam T - The type of the elements.
 *
 * @example
 * ```ts
 * import type { NonEmptyTuple } from 'type-lattice';
 *
 * declare function largest(values: NonEmptyTuple<number>): number;
 *
 * largest([1, 2]);
 * //@ts-expect-error Source has 0 element(s) but target requires 1
 * largest([]);
 * ```
 *
 * @category Tuples
 */
// The outer tuple keeps this alias's name out of declaration files.
export type NonEmptyTuple<T = unknown> = [readonly [T, ...T[]]][0];
