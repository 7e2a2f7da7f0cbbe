/**
 * A string type if it cannot be empty, and else `never`.
 *
 * @remarks
 * As the type of a parameter, it refuses `''`, and also `string`, `any` and a union that has `''` in it: the compiler then
 * prints `never`. A branded `string` passes, since its brand may stand for such a check.
 *
 * @typeParam Text - The string to check.
 *
 * @example
 * ```ts
 * import type { NonEmptyString } from 'type-lattice';
 *
 * declare function greet<Name extends string>(name: NonEmptyString<Name>): void;
 *
 * greet('Ada');
 * //@ts-expect-error not assignable to parameter of type 'never'
 * greet('');
 * ```
 *
 * @see {@link Unlike}
 * @category Strings
 */
export type NonEmptyString<Text extends string> = '' extends Text ? never : Text extends '' ? never : Text;
