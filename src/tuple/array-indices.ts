import type { PlainList } from '../internal/list/plain-list.js';

/**
 * The indices of a tuple, as a union of numbers.
 *
 * @remarks
 * An optional element has an index too. An array, a tuple with a rest element and `any` give `number`. As with `keyof`, a
 * union gives the indices that all its members have.
 *
 * @typeParam T - The tuple or array type.
 *
 * @example
 * ```ts
 * import type { ArrayIndices } from 'type-lattice';
 *
 * const seasons = ['spring', 'summer', 'autumn', 'winter'] as const;
 *
 * type Season = ArrayIndices<typeof seasons>;
 * //=> 0 | 1 | 2 | 3
 * ```
 *
 * @see {@link IntRange}
 * @category Tuples
 */
export type ArrayIndices<T extends readonly unknown[]> = [T] extends [never]
  ? never
  : number extends T['length']
    ? number
    : ParseIndices<keyof PlainList<T> & `${number}`>;

type ParseIndices<Key> = Key extends `${infer Index extends number}` ? Index : never;
