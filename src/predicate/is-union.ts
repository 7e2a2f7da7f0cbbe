import type { IsEqual } from './is-equal.js';

/**
 * Whether a type is a union of two or more different members.
 *
 * @remarks
 * `boolean` and an enum with several members are unions. `any`, `never` and `unknown` are not, and nor is a union that
 * the compiler has already reduced, such as `'a' | string`.
 *
 * @typeParam T - The type to test.
 *
 * @example
 * ```ts
 * import type { IsUnion } from 'type-lattice';
 *
 * type Yes = IsUnion<'get' | 'post'>;
 * //=> true
 * type No = IsUnion<string>;
 * //=> false
 * ```
 *
 * @category Predicates
 */
export type IsUnion<T> = [T] extends [never] ? false : DiffersFromWhole<T, T>;

/** Assignability settles most members cheaply. Identity is for a member that is a supertype of all the others. */
type DiffersFromWhole<Member, Whole> = Member extends unknown
  ? [Whole] extends [Member]
    ? IsEqual<Member, Whole> extends true
      ? false
      : true
    : true
  : never;
