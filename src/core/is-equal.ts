/**
 * Whether two types are identical, `readonly` and `any` included.
 *
 * @typeParam Left - One type.
 * @typeParam Right - The other type.
 *
 * @example
 * ```ts
 * import type { IsEqual } from 'type-lattice';
 *
 * type Same = IsEqual<{ id: 1 }, { id: 1 }>;
 * //=> true
 * type Different = IsEqual<{ id: 1 }, { readonly id: 1 }>;
 * //=> false
 * ```
 *
 * @category Predicates
 */
// Two deferred conditional types are related only if their `extends` types are identical.
export type IsEqual<Left, Right> =
  (<G>() => G extends Left ? 1 : 2) extends <G>() => G extends Right ? 1 : 2 ? true : false;
