import type { PlusInfinity } from '../internal/number/infinities.js';
import type { NumericText } from './internal/numeric-text.js';

/**
 * A number or a bigint without its sign.
 *
 * @remarks
 * A union gives every result. A negative enum member or branded literal gives a plain literal. Any other type, `number`
 * included, is left as it is.
 *
 * @typeParam N - The number or bigint.
 *
 * @example
 * ```ts
 * import type { Absolute } from 'type-lattice';
 *
 * type Distance = Absolute<-1.5 | 2>;
 * //=> 1.5 | 2
 * ```
 *
 * @see {@link Negative}
 * @category Numbers
 */
export type Absolute<N extends number | bigint> = N extends unknown
  ? NumericText<N> extends `-${infer Magnitude}`
    ? ParseLike<N, Magnitude>
    : N
  : never;

/** The bigint that a text spells if `Model` is a bigint, and else the number. */
type ParseLike<Model, Text> = Model extends bigint
  ? Text extends `${infer Parsed extends bigint}`
    ? Parsed
    : never
  : Text extends `${infer Parsed extends number}`
    ? Parsed
    : PlusInfinity;
