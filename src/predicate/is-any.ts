/**
 * Whether a type is `any`.
 *
 * @remarks
 * Only the type itself counts: `any[]` is not `any`.
 *
 * @typeParam T - The type to test.
 *
 * @example
 * ```ts
 * import type { IsAny } from 'type-lattice';
 *
 * type Yes = IsAny<any>;
 * //=> true
 * type No = IsAny<unknown>;
 * //=> false
 * ```
 *
 * @see {@link IsUnknown}
 * @category Predicates
 */
// The well-known `0 extends 1 & T` misses `any` once `T` has a bound, since `1 & T` is then reduced in advance.
export type IsAny<T> = unknown extends T ? ([T] extends [0] ? true : false) : false;
