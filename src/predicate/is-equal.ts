/**
 * Whether two types are identical, `readonly` and `any` included.
 *
 * @remarks
 * This is stricter than assignability in both directions. An intersection is not equal to the flat object type with the
 * same properties: pass it through `Simplify` first.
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
 * @see {@link Simplify}
 * @category Predicates
 */
// The test of identity fails at once where a type parameter lies inside an argument. That of assignability waits.
export type IsEqual<Left, Right> = [Left, Right] extends [Right, Left] ? IsIdentical<Left, Right> : false;

// Two deferred conditional types are related only if their `extends` types are identical. `& G` and `| 0` make each
// side a union of intersections, whose members are compared as sets: one that is written twice then counts once.
type IsIdentical<Left, Right> =
  (<G>() => G extends (Left & G) | 0 ? 1 : 2) extends <G>() => G extends (Right & G) | 0 ? 1 : 2 ? true : false;
