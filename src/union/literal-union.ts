import type { AnyValue } from '../core/any-value.js';
import type { Primitive } from '../core/primitive.js';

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
export type LiteralUnion<Literals, Base extends Primitive> = [suggesting.LiteralUnion<Literals, Base>] extends [
  AnyValue?,
]
  ? suggesting.LiteralUnion<Literals, Base>
  : never;

// eslint-disable-next-line @typescript-eslint/no-namespace -- keeps the name in messages and out of declaration files
declare namespace suggesting {
  // An intersection does not absorb literals. The compiler would reduce `Base & {}` back to `Base`, but not this one.
  type LiteralUnion<Literals, Base> = Literals | (Base & (Record<never, never> | null | undefined));
}
