import type { Primitive } from '../basic/primitive.js';

/**
 * Whether a type is `unknown`.
 *
 * @remarks
 * `any` is not, and nor is `{} | null | undefined`, although both accept every value.
 *
 * @typeParam T - The type to test.
 *
 * @example
 * ```ts
 * import type { IsUnknown } from 'type-lattice';
 *
 * type Yes = IsUnknown<unknown>;
 * //=> true
 * type No = IsUnknown<any>;
 * //=> false
 * ```
 *
 * @see {@link IsAny}
 * @category Predicates
 */
// Of the types that accept every value, only `unknown` is not known to be a primitive or an object.
export type IsUnknown<T> = unknown extends T ? ([T] extends [Primitive | object] ? false : true) : false;
