/**
 * A value, or an array of such values.
 *
 * @remarks
 * The array is a writable one, so that `Array.isArray` narrows both branches.
 *
 * @typeParam T - The type of the value. The array may mix the members of a union.
 *
 * @example
 * ```ts
 * import type { Arrayable } from 'type-lattice';
 *
 * function toArray<T>(input: Arrayable<T>): T[] {
 *   return Array.isArray(input) ? input : [input];
 * }
 *
 * const names = toArray(['a', 'b']);
 * //=> string[]
 * ```
 *
 * @category Basics
 */
export type Arrayable<T> = T | T[];
