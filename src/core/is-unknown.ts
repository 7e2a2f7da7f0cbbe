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
// Of the types that accept every value, only `unknown` has no part that is `null`.
export type IsUnknown<T> = unknown extends T ? (0 extends (T extends null ? 0 : 1) ? false : true) : false;
