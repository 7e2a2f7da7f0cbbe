/**
 * Any value that is not an object or a function.
 *
 * @example
 * ```ts
 * import type { Primitive } from 'type-lattice';
 *
 * type Cell = Extract<'a' | 1 | Date | null, Primitive>;
 * //=> 'a' | 1 | null
 * ```
 *
 * @category Basics
 */
// The look-up keeps this alias's name out of declaration files.
export type Primitive = { union: string | number | bigint | boolean | symbol | null | undefined }['union'];
