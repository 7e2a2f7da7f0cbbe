import type { Violation } from '../basic/violation.js';
import type { Refusal } from '../internal/constraint/refusal.js';
import type { Super } from './super.js';

/**
 * Both bounds: `T extends Between<T, Lower, Upper>` holds where `Lower` is assignable to `T`, and `T` to `Upper`.
 *
 * @remarks
 * Inside the generic body a `T` can be used as an `Upper`, and `Including` takes a `Lower`. The bound also proves
 * `Super<T, Lower>`. Under a primitive `Upper` the compiler infers a literal
 * argument as its literal type, which may be below `Lower`: pass a variable, or write the type argument.
 *
 * @typeParam T - The bounded type parameter.
 * @typeParam Lower - The type that it must include.
 * @typeParam Upper - The type that it must be within.
 *
 * @example
 * ```ts
 * import type { Between } from 'type-lattice';
 *
 * declare function column<N extends Between<N, number, number | null>>(cells: N[]): N;
 * declare const prices: (number | null)[];
 * declare const bits: (0 | 1)[];
 *
 * const cell = column(prices);
 * //=> number | null
 * //@ts-expect-error must be a supertype of
 * column(bits);
 * ```
 *
 * @see {@link Super}, for a lower bound alone, and {@link Range}, for the type of a value between two bounds.
 * @category Bounds
 */
// `Refusal` lets generic code read the bound as `Upper` and as `Super`, whatever the test will say.
export type Between<T, Lower, Upper> = Refusal<T, Verdict<T, Lower, Upper>, Upper & Super<T, Lower>>;

type Verdict<T, Lower, Upper> = [Lower, Lower, never] extends [T, Upper, Lower]
  ? Upper
  : [Lower] extends [Upper]
    ? Violation<'must be a supertype of', Lower>
    : Violation<'the lower bound is outside the upper bound', [lower: Lower, upper: Upper]>;
