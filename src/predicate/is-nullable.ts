/**
 * Whether `null` is a member of a type.
 *
 * @remarks
 * `any` gives `true`. `unknown` has no members to look through, and gives `false`, as does `never`.
 *
 * @typeParam T - The type to test.
 *
 * @example
 * ```ts
 * import type { IsNullable } from 'type-lattice';
 *
 * type Yes = IsNullable<string | null>;
 * //=> true
 * type No = IsNullable<string | undefined>;
 * //=> false
 * ```
 *
 * @see {@link IsOptional}
 * @category Predicates
 */
export type IsNullable<T> = (T extends null ? true : never) extends never ? false : true;

/**
 * Whether `undefined` is a member of a type.
 *
 * @remarks
 * `any` gives `true`. `unknown`, `void` and `never` give `false`. To ask whether a key has a `?`, use
 * {@link OptionalKeysOf}.
 *
 * @typeParam T - The type to test.
 *
 * @example
 * ```ts
 * import type { IsOptional } from 'type-lattice';
 *
 * type Yes = IsOptional<string | undefined>;
 * //=> true
 * type No = IsOptional<string | null>;
 * //=> false
 * ```
 *
 * @see {@link IsNullable}
 * @category Predicates
 */
export type IsOptional<T> = (T extends undefined ? true : never) extends never ? false : true;
