import type { Violation } from '../basic/violation.js';
import type { DigitMask } from './internal/digit-mask.js';
import type { NaturalProduct, NaturalQuotient, NaturalRemainder, ReverseDigits } from './internal/natural.js';
import type { NumberOperand, OfOperands } from './internal/operand.js';
import type {
  IsSafeMagnitude,
  ReadInteger,
  Signed,
  SignedDifference,
  SignedSum,
  WriteInteger,
} from './internal/signed.js';
import type { SmallSum, SmallTermText } from './internal/small-sum.js';

/**
 * The sum of two safe integers.
 *
 * @remarks
 * Unions give every result, for up to 1,000 pairs of six-digit numbers. `number` and `any` give `number`. An operand or a result
 * that is not a safe integer gives a `Violation`, and a `Violation` given as an operand is passed on.
 *
 * In generic code this and the other calculations count as a `number`, whatever the bounds: cast to a narrower type.
 *
 * @typeParam Left - One term.
 * @typeParam Right - The other term.
 *
 * @example
 * ```ts
 * import type { Add } from 'type-lattice';
 *
 * type Total = Add<1_000_000, -1>;
 * //=> 999_999
 * type Next = Add<1 | 2, 10>;
 * //=> 11 | 12
 * ```
 *
 * @see {@link Subtract}
 * @category Numbers
 */
export type Add<Left extends NumberOperand, Right extends NumberOperand> = [Left, Right] extends [
  infer GivenLeft,
  infer GivenRight,
]
  ? `${(GivenLeft | GivenRight) & number}` extends SmallTermText
    ? SmallSum<GivenLeft, GivenRight>
    : Calculate<ReadInteger<GivenLeft>, '+', ReadInteger<GivenRight>>
  : number & OfOperands<[Left, Right]>;

/**
 * The difference of two safe integers.
 *
 * @remarks
 * Unions, `number` and refused operands are treated as in {@link Add}.
 *
 * @typeParam Left - The number to subtract from.
 * @typeParam Right - The number to subtract.
 *
 * @example
 * ```ts
 * import type { Subtract } from 'type-lattice';
 *
 * type Balance = Subtract<5, 12>;
 * //=> -7
 * ```
 *
 * @see {@link Add}
 * @category Numbers
 */
export type Subtract<Left extends NumberOperand, Right extends NumberOperand> = [Left, Right] extends [
  infer GivenLeft,
  infer GivenRight,
]
  ? Calculate<ReadInteger<GivenLeft>, '-', ReadInteger<GivenRight>>
  : number & OfOperands<[Left, Right]>;

/**
 * The product of two safe integers.
 *
 * @remarks
 * Unions, `number` and refused operands are treated as in {@link Add}.
 *
 * @typeParam Left - One factor.
 * @typeParam Right - The other factor.
 *
 * @example
 * ```ts
 * import type { Multiply, Violation } from 'type-lattice';
 *
 * type Pixels = Multiply<1920, 1080>;
 * //=> 2_073_600
 * type TooLarge = Multiply<1e9, 1e9>;
 * //=> Violation<'result is not a safe integer', [1e9, '*', 1e9]>
 * ```
 *
 * @see {@link Divide}
 * @category Numbers
 */
export type Multiply<Left extends NumberOperand, Right extends NumberOperand> = [Left, Right] extends [
  infer GivenLeft,
  infer GivenRight,
]
  ? Calculate<ReadInteger<GivenLeft>, '*', ReadInteger<GivenRight>>
  : number & OfOperands<[Left, Right]>;

/**
 * The quotient of two safe integers, rounded towards zero.
 *
 * @remarks
 * A divisor of zero gives a `Violation`. Unions, `number` and refused operands are treated as in {@link Add}.
 *
 * @typeParam Dividend - The number to divide.
 * @typeParam Divisor - The number to divide by.
 *
 * @example
 * ```ts
 * import type { Divide, Violation } from 'type-lattice';
 *
 * type Half = Divide<-7, 2>;
 * //=> -3
 * type Undefined = Divide<7, 0>;
 * //=> Violation<'division by zero', [7, '/', 0]>
 * ```
 *
 * @see {@link Remainder}
 * @category Numbers
 */
export type Divide<Dividend extends NumberOperand, Divisor extends NumberOperand> = [Dividend, Divisor] extends [
  infer GivenDividend,
  infer GivenDivisor,
]
  ? Calculate<ReadInteger<GivenDividend>, '/', ReadInteger<GivenDivisor>>
  : number & OfOperands<[Dividend, Divisor]>;

/**
 * What is left after dividing two safe integers. As with JavaScript's `%`, it has the sign of the dividend.
 *
 * @remarks
 * A divisor of zero gives a `Violation`. Unions, `number` and refused operands are treated as in {@link Add}.
 *
 * @typeParam Dividend - The number to divide.
 * @typeParam Divisor - The number to divide by.
 *
 * @example
 * ```ts
 * import type { Remainder } from 'type-lattice';
 *
 * type Seconds = Remainder<3725, 60>;
 * //=> 5
 * type Negative = Remainder<-7, 2>;
 * //=> -1
 * ```
 *
 * @see {@link Divide}
 * @category Numbers
 */
export type Remainder<Dividend extends NumberOperand, Divisor extends NumberOperand> = [Dividend, Divisor] extends [
  infer GivenDividend,
  infer GivenDivisor,
]
  ? Calculate<ReadInteger<GivenDividend>, '%', ReadInteger<GivenDivisor>>
  : number & OfOperands<[Dividend, Divisor]>;

type Calculate<Left, Operator, Right> = Left extends Signed
  ? Right extends Signed
    ? WriteOutcome<ExactOutcome<Left, Operator, Right>, Left, Operator, Right>
    : Right
  : Left extends number
    ? CalculateUnknown<Operator, Right>
    : Left;

/** An unknown left operand hides no fault of the right one. */
type CalculateUnknown<Operator, Right> = Right extends Signed
  ? [Operator, Right[1]] extends ['/' | '%', '']
    ? Violation<'division by zero', [number, Operator, 0]>
    : number
  : Right;

/** The result, however large, or the reason why it was not worked out. */
type ExactOutcome<Left extends Signed, Operator, Right extends Signed> = Operator extends '+'
  ? SignedSum<Left, Right>
  : Operator extends '-'
    ? SignedDifference<Left, Right>
    : Operator extends '*'
      ? ExactProduct<ProductSign<Left[0], Right[0]>, Left[1], Right[1]>
      : Right[1] extends ''
        ? 'division by zero'
        : Operator extends '/'
          ? [ProductSign<Left[0], Right[0]>, NaturalQuotient<Left[1], Right[1]>]
          : [Left[0], NaturalRemainder<Left[1], Right[1]>];

type ProductSign<Left, Right> = Left extends Right ? '' : '-';

/** Factors with 18 digits between them have a product of at least 17. */
type ExactProduct<Sign, A extends string, B extends string> =
  `${A}${B}` extends DigitMask<`${1e17}`> ? UnsafeResult : [Sign, NaturalProduct<A, B>];

type UnsafeResult = 'result is not a safe integer';

/** The outcome as a number literal, or as a Violation that quotes the calculation. */
type WriteOutcome<
  Outcome extends Signed | string,
  Left extends Signed,
  Operator,
  Right extends Signed,
> = Outcome extends Signed
  ? IsSafeMagnitude<ReverseDigits<Outcome[1]>> extends true
    ? WriteInteger<Outcome>
    : WriteOutcome<UnsafeResult, Left, Operator, Right>
  : Violation<Outcome & string, [WriteInteger<Left>, Operator, WriteInteger<Right>]>;
