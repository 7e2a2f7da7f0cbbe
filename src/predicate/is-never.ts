/**
 * Whether a type is `never`.
 *
 * @remarks
 * A plain `T extends never` cannot tell: it distributes over no member, and gives `never`.
 *
 * @typeParam T - The type to test.
 *
 * @example
 * ```ts
 * import type { IsNever } from 'type-lattice';
 *
 * type Yes = IsNever<Extract<'a' | 'b', number>>;
 * //=> true
 * type No = IsNever<any>;
 * //=> false
 * ```
 *
 * @category Predicates
 */
export type IsNever<T> = [T] extends [never] ? true : false;
