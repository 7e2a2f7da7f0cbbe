/**
 * The members of a union that can be truthy.
 *
 * @remarks
 * Takes out `false`, `0`, `0n`, `''`, `null`, `undefined` and `void`, with the enum members and branded literals that
 * have those values. `string` and `number` stay as they are: no type means "every string but the empty one". `unknown`
 * gives `{}`. In generic code the result is assignable to `T` and to `NonNullable<T>`.
 *
 * @typeParam T - The union.
 *
 * @example
 * ```ts
 * import type { Truthy } from 'type-lattice';
 *
 * type Label = Truthy<string | false | null | undefined>;
 * //=> string
 * type Flag = Truthy<boolean | 0 | 1>;
 * //=> true | 1
 * ```
 *
 * @category Unions
 */
export type Truthy<T> = T extends false | 0 | 0n | '' | null | undefined | void ? never : NonNullable<T>;
