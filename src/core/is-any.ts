/**
 * Whether a type is `any`.
 *
 * @typeParam T - The type to test.
 *
 * @example
 * ```ts
 * import type { IsAny } from 'type-lattice';
 *
 * type Yes = IsAny<any>;
 * //=> true
 * type No = IsAny<string>;
 * //=> false
 * ```
 *
 * @category Predicates
 */
export type IsAny<T> = 0 extends 1 & T ? true : false;
