import type { IsAny } from './is-any.js';

/**
 * Whether a type is `unknown`. `any` is not.
 *
 * @typeParam T - The type to test.
 *
 * @example
 * ```ts
 * import type { IsUnknown } from 'type-lattice';
 *
 * type Yes = IsUnknown<unknown>;
 * //=> true
 * type No = IsUnknown<string>;
 * //=> false
 * ```
 *
 * @category Predicates
 */
export type IsUnknown<T> = unknown extends T ? (IsAny<T> extends true ? false : true) : false;
