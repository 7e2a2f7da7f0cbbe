/**
 * Whether a type is `never`.
 *
 * @typeParam T - The type to test.
 *
 * @example
 * ```ts
 * import type { IsNever } from 'type-lattice';
 *
 * type Yes = IsNever<never>;
 * //=> true
 * type No = IsNever<string>;
 * //=> false
 * ```
 *
 * @category Predicates
 */
export type IsNever<T> = [T] extends [never] ? true : false;
