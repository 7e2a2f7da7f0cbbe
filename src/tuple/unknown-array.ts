/**
 * Any array or tuple, readonly or not.
 *
 * @remarks
 * It is the bound to give a type parameter that stands for a list. Unlike `any[]`, it lets no element go unchecked.
 *
 * @example
 * ```ts
 * import type { UnknownArray } from 'type-lattice';
 *
 * type Length<List extends UnknownArray> = List['length'];
 *
 * type Two = Length<readonly ['a', 'b']>;
 * //=> 2
 * ```
 *
 * @category Tuples
 */
// The look-up keeps this alias's name out of declaration files.
export type UnknownArray = { list: readonly unknown[] }['list'];
