import type { Primitive } from '../basic/primitive.js';

/**
 * Any value of a primitive type, with some literals that an editor still suggests. In `'a' | string` they are lost.
 *
 * @typeParam Literals - The values to suggest.
 * @typeParam Base - The type of all accepted values.
 *
 * @example
 * ```ts
 * import type { LiteralUnion } from 'type-lattice';
 *
 * type Method = LiteralUnion<'GET' | 'POST', string>;
 *
 * const known: Method = 'GET';
 * const other: Method = 'PURGE';
 * type Suggested = Extract<Method, 'GET' | 'POST'>;
 * //=> 'GET' | 'POST'
 * ```
 *
 * @category Unions
 */
// An intersection does not absorb literals. The compiler would reduce `Base & {}` back to `Base`, but not this one.
export type LiteralUnion<Literals, Base extends Primitive> =
  Literals | (Base & (Record<never, never> | null | undefined));
