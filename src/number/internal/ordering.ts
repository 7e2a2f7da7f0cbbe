import type { Digit, DigitsUpTo } from './digit.js';
import type { DigitMask } from './digit-mask.js';

type Ordering = '<' | '=' | '>';

/** Orders the texts of two number literals. */
type CompareNumberTexts<A extends string, B extends string> = A extends B
  ? '='
  : A extends `-${infer MagnitudeA}`
    ? B extends `-${infer MagnitudeB}`
      ? CompareMagnitudes<MagnitudeB, MagnitudeA>
      : '<'
    : B extends `-${string}`
      ? '>'
      : CompareMagnitudes<A, B>;

type CompareMagnitudes<A extends string, B extends string> = A | B extends `${bigint}`
  ? CompareWholeTexts<A, B>
  : NotationRank<A> extends NotationRank<B>
    ? CompareInOneNotation<A, B>
    : CompareUnequalDigits<NotationRank<A>, NotationRank<B>>;

/** JavaScript prints an exponent below 1e-6 and from 1e21, and nowhere else: the notation alone sorts numbers roughly. */
type NotationRank<Magnitude> = Magnitude extends '0'
  ? 0
  : Magnitude extends `${string}e-${string}`
    ? 1
    : Magnitude extends `${string}e+${string}`
      ? 3
      : Magnitude extends 'Infinity'
        ? 4
        : 2;

type CompareInOneNotation<A extends string, B extends string> = [A, B] extends [
  `${infer MantissaA}e${infer ExponentA}`,
  `${infer MantissaB}e${infer ExponentB}`,
]
  ? ExponentA extends ExponentB
    ? CompareDecimals<MantissaA, MantissaB>
    : CompareNumberTexts<WithoutPlusSign<ExponentA>, WithoutPlusSign<ExponentB>>
  : CompareDecimals<A, B>;

type WithoutPlusSign<Exponent extends string> = Exponent extends `+${infer Digits}` ? Digits : Exponent;

type CompareDecimals<A extends string, B extends string> =
  WholePart<A> extends WholePart<B>
    ? CompareFromLeft<FractionPart<A>, FractionPart<B>>
    : CompareWholeTexts<WholePart<A>, WholePart<B>>;

export type WholePart<Decimal extends string> = Decimal extends `${infer Whole}.${string}` ? Whole : Decimal;

type FractionPart<Decimal extends string> = Decimal extends `${string}.${infer Fraction}` ? Fraction : '';

/** Orders two whole numbers written with no sign and no leading zero. */
export type CompareWholeTexts<A extends string, B extends string> = A extends `${number}${DigitMask<B>}`
  ? '>'
  : A extends DigitMask<B>
    ? CompareFromLeft<A, B>
    : '<';

/** The first digit that differs decides. */
type CompareFromLeft<A extends string, B extends string> = A extends `${infer FirstA extends Digit}${infer RestA}`
  ? B extends `${infer FirstB extends Digit}${infer RestB}`
    ? FirstA extends FirstB
      ? CompareFromLeft<RestA, RestB>
      : CompareUnequalDigits<FirstA, FirstB>
    : '>'
  : B extends ''
    ? '='
    : '<';

type CompareUnequalDigits<A, B extends Digit> = A extends DigitsUpTo[B] ? '<' : '>';

/** Whether two results of `ReadNumber` are in one of the wanted orders, member by member. */
export type IsOrdered<Left, Wanted extends Ordering, Right> = Left extends string
  ? Right extends string
    ? CompareNumberTexts<Left, Right> extends Wanted
      ? true
      : false
    : UndecidedOrder<Right>
  : Left extends number
    ? UndecidedOrder<Right>
    : Left;

/** The answer when one operand is only known to be a `number`. A Violation as the other is passed on. */
type UndecidedOrder<Operand> = Operand extends string | number ? boolean : Operand;
