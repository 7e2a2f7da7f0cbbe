/**
 * The type of the elements of an array or a tuple.
 *
 * @remarks
 * The members of a union that are not arrays are left out, so a type with no array in it gives `never`.
 *
 * @typeParam T - The array or tuple type.
 *
 * @example
 * ```ts
 * import type { ArrayElement } from 'type-lattice';
 *
 * type Size = ArrayElement<readonly ['small', 'large']>;
 * //=> 'small' | 'large'
 * type Item = ArrayElement<string[] | undefined>;
 * //=> string
 * ```
 *
 * @category Tuples
 */
export type ArrayElement<T> = T extends readonly unknown[] ? T[number] : never;
