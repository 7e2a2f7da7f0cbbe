/**
 * Flattens an intersection or an interface into one plain object type, for a readable hover.
 *
 * @typeParam T - The type to flatten. A union is flattened member by member.
 *
 * @example
 * ```ts
 * import type { Simplify } from 'type-lattice';
 *
 * type Point = Simplify<{ x: number } & { readonly y?: number }>;
 * //=> { x: number; readonly y?: number }
 * ```
 *
 * @category Basics
 */
// The `& {}` makes the compiler print the members instead of this alias's name.
export type Simplify<T> = { [K in keyof T]: T[K] } & {};
