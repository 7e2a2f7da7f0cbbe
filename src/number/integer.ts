import type { Violation } from '../basic/violation.js';
import type { ReadNumber } from '../internal/number/read-number.js';
import type { IntegerText } from './internal/integer-text.js';
import type { NumberVerdict } from './internal/number-verdict.js';

/**
 * A constraint: the number has no fraction.
 *
 * @remarks
 * It accepts the literals that `Number.isInteger` accepts, so `1e21` passes and Infinity does not. Every member of a
 * union or an enum must pass, for up to 100,000 members. `number` is refused, since it may hold a fraction, and `any`
 * resolves to `never`. A generic caller forwards the constraint by repeating it.
 *
 * @typeParam N - The number to check.
 *
 * @example
 * ```ts
 * import type { Integer } from 'type-lattice';
 *
 * declare function repeat<N extends number & Integer<N>>(times: N): void;
 *
 * repeat(3);
 * //@ts-expect-error must be an integer
 * repeat(1.5);
 * ```
 *
 * @see {@link InRange}
 * @category Numbers
 */
// A primitive in one branch makes the compiler infer a literal, even where this constraint is the only bound.
export type Integer<N> = [N] extends [number]
  ? NumberVerdict<N, 'an integer', NonIntegers<N>>
  : number & Violation<'must be a number', N>;

type NonIntegers<N> = N extends number
  ? `${N}` extends `${bigint}`
    ? never
    : ReadNumber<N> extends IntegerText
      ? never
      : N
  : never;
