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

/**
 * The elements of a tuple, as a union.
 *
 * @remarks
 * It gives what {@link ArrayElement} gives, under the name that suits a list of constants.
 *
 * @typeParam T - The tuple or array type.
 *
 * @example
 * ```ts
 * import type { TupleToUnion } from 'type-lattice';
 *
 * const sizes = ['small', 'large'] as const;
 *
 * type Size = TupleToUnion<typeof sizes>;
 * //=> 'small' | 'large'
 * ```
 *
 * @category Tuples
 */
export type TupleToUnion<T> = T extends readonly unknown[] ? T[number] : never;
