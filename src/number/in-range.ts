import type { Violation } from '../basic/violation.js';
import type { ReadNumber } from '../internal/number/read-number.js';
import type { MembersAbove, MembersBelow } from './internal/members-beyond.js';
import type { NumberVerdict } from './internal/number-verdict.js';
import type { NumberOperand } from './internal/operand.js';
import type { IsOrdered } from './internal/ordering.js';

/**
 * A constraint: the number lies between two bounds, both included.
 *
 * @remarks
 * It compares digits and builds no union, so the bounds may be any distance apart, and fractions pass. Write `1e999` or
 * `-1e999` for a side with no bound.
 *
 * Every member of a union or an enum must pass, for up to 100,000 integers or 5,000 fractions. `number` is refused, since it may lie outside,
 * and `any` resolves to `never`. A bound that is a union must hold whichever member it is. Bounds that are not literals,
 * or are the wrong way round, refuse every number.
 *
 * A generic caller forwards the constraint by repeating it with the same bounds: the compiler cannot tell that a
 * narrower range implies a wider one. The compiler lets any `number` be assigned to a numeric enum, so a value of an
 * enum type is only as trustworthy as its source.
 *
 * @typeParam N - The number to check.
 * @typeParam Min - The least value allowed.
 * @typeParam Max - The greatest value allowed.
 *
 * @example
 * ```ts
 * import type { InRange } from 'type-lattice';
 *
 * declare function setOpacity<N extends number & InRange<N, 0, 1>>(value: N): void;
 *
 * setOpacity(0.25);
 * //@ts-expect-error must be between 0 and 1
 * setOpacity(1.01);
 * ```
 *
 * @see {@link Integer}
 * @see {@link IntClosedRange}
 * @category Numbers
 */
// The bounds are in the first test so that the compiler waits there, and prints this alias, while they are generic.
export type InRange<N, Min extends NumberOperand, Max extends NumberOperand> = [N, Min | Max] extends [number, unknown]
  ? [BoundsFault<Min, Max>] extends [never]
    ? CheckBounds<N, ReadNumber<Min>, ReadNumber<Max>>
    : unknown extends N
      ? never
      : BoundsFault<Min, Max>
  : number & Violation<'must be a number', N>;

/** The Violation for bounds that cannot be used, and `never` for good ones. */
type BoundsFault<Min, Max> = [NonLiteralBound<Min> | NonLiteralBound<Max>] extends [never]
  ? true extends IsOrdered<ReadNumber<Min>, '>', ReadNumber<Max>>
    ? Violation<'minimum is above maximum', [min: Min, max: Max]>
    : never
  : NonLiteralBound<Min> | NonLiteralBound<Max>;

/** `never` for a bound whose members are all literals. */
type NonLiteralBound<Bound> = [Bound] extends [never]
  ? Violation<'bound must be a number literal', Bound>
  : number extends ReadNumber<Bound>
    ? Violation<'bound must be a number literal', Bound>
    : Extract<Bound, Violation>;

type CheckBounds<N, Min, Max> = NumberVerdict<
  N,
  `between ${Min & string} and ${Max & string}`,
  MembersBelow<N, Min & string> | MembersAbove<N, Max & string>
>;
