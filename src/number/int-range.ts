import type { Violation } from '../basic/violation.js';
import type { DigitMask } from './internal/digit-mask.js';
import type { NaturalDifference, NaturalProduct, NaturalQuotient, NaturalRemainder } from './internal/natural.js';
import type { NumberOperand, OfOperands } from './internal/operand.js';
import type { Progression } from './internal/progression.js';
import type { ReadInteger, Signed, SignedDifference, SignedSum, WriteInteger } from './internal/signed.js';

/**
 * The integers from a start up to, but not including, an end.
 *
 * @remarks
 * The bounds may be any safe integers: the cost follows the number of members. A range has at most 100,000 members. For
 * a wider one, use {@link InRange}. Each member costs more if the step has more than three digits before its trailing
 * zeros.
 *
 * A range past the limit, an end before the start, a step of zero or less, and a literal that is not a safe integer
 * each give a `Violation`. An end equal to the start gives `never`. Unions as arguments give the union of the ranges,
 * and `number` or `any` gives `number`, which checks nothing.
 *
 * @typeParam Start - The first member.
 * @typeParam End - The bound that every member is below.
 * @typeParam Step - The distance between members.
 *
 * @example
 * ```ts
 * import type { IntRange } from 'type-lattice';
 *
 * type Index = IntRange<0, 4>;
 * //=> 0 | 1 | 2 | 3
 * type Turn = IntRange<-180, 180, 90>;
 * //=> -180 | -90 | 0 | 90
 * ```
 *
 * @see {@link IntClosedRange}
 * @category Numbers
 */
export type IntRange<Start extends NumberOperand, End extends NumberOperand, Step extends NumberOperand = 1> = [
  Start,
  End,
  Step,
] extends [infer GivenStart, infer GivenEnd, infer GivenStep]
  ? EachRange<ReadInteger<GivenStart>, ReadInteger<GivenEnd>, RangeStep<ReadInteger<GivenStep>>, '1'>
  : number & OfOperands<[Start, End, Step]>;

/**
 * The integers from a start to an end, both included.
 *
 * @remarks
 * The end is a member only if a step lands on it. The limits and the refusals are those of {@link IntRange}.
 *
 * @typeParam Start - The first member.
 * @typeParam End - The bound that no member is above.
 * @typeParam Step - The distance between members.
 *
 * @example
 * ```ts
 * import type { IntClosedRange } from 'type-lattice';
 *
 * type Die = IntClosedRange<1, 6>;
 * //=> 1 | 2 | 3 | 4 | 5 | 6
 * type Weight = IntClosedRange<100, 450, 100>;
 * //=> 100 | 200 | 300 | 400
 * ```
 *
 * @see {@link IntRange}
 * @see {@link InRange}
 * @category Numbers
 */
export type IntClosedRange<Start extends NumberOperand, End extends NumberOperand, Step extends NumberOperand = 1> = [
  Start,
  End,
  Step,
] extends [infer GivenStart, infer GivenEnd, infer GivenStep]
  ? EachRange<ReadInteger<GivenStart>, ReadInteger<GivenEnd>, RangeStep<ReadInteger<GivenStep>>, ''>
  : number & OfOperands<[Start, End, Step]>;

/** A step that was read, or a Violation if it is zero or less. */
type RangeStep<Step> = Step extends ['-', string] | ['', '']
  ? Violation<'step must be positive', WriteInteger<Step>>
  : Step;

/** `Gap` is how far every member stays below the end: the natural 1 for a range that leaves its end out, or else 0. */
type EachRange<Start, End, Step, Gap extends string> = Start extends Signed
  ? End extends Signed
    ? Step extends Signed
      ? WriteRange<RangeOutcome<Start, SignedDifference<End, Start>, Step[1], Gap>, Start, End>
      : Step
    : UnknownRange<End, Step>
  : UnknownRange<Start, UnknownRange<End, Step>>;

/** An argument that is only known to be a `number` hides no fault of a later one. */
type UnknownRange<Argument, Later> = Argument extends Violation ? Argument : Later extends Violation ? Later : number;

type WriteRange<Outcome, Start extends Signed, End extends Signed> = [Outcome] extends [number]
  ? Outcome
  : Violation<Outcome & string, [start: WriteInteger<Start>, end: WriteInteger<End>]>;

/** The members, or the reason why they were not worked out. */
type RangeOutcome<
  Start extends Signed,
  Distance extends Signed,
  Step extends string,
  Gap extends string,
> = Distance[1] extends ''
  ? Gap extends ''
    ? WriteInteger<Start>
    : never
  : Distance[0] extends '-'
    ? 'end is before start'
    : LimitedRange<Start, Step, NaturalQuotient<NaturalDifference<Distance[1], Gap>, Step>>;

/** `Steps` is one less than the number of members, so it has six digits when there are more than 100,000. */
type LimitedRange<Start extends Signed, Step extends string, Steps extends string> =
  Steps extends DigitMask<'100000'>
    ? 'range has more than 100,000 members'
    : RangeMembers<Start, SignedSum<Start, ['', NaturalProduct<Steps, Step>]>, Step>;

/** A range that crosses zero is two progressions, each from the member nearest to zero outwards. */
type RangeMembers<First extends Signed, Last extends Signed, Step extends string> = First[0] extends ''
  ? Progression<'', First[1], Last[1], Step>
  : Last[0] extends '-'
    ? Progression<'-', Last[1], First[1], Step>
    : | Progression<'-', NaturalRemainder<First[1], Step>, First[1], Step>
      | Progression<'', NaturalRemainder<Last[1], Step>, Last[1], Step>;
