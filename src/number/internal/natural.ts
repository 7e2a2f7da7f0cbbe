// Arithmetic on natural numbers of any size.
//
// A natural is a string of digits, lowest first, with no zero at the high end: 120 is '021', and 0 is ''. A template can
// only take a character off the front of a string, and carries travel up from the lowest digit. Each operation recurs on
// the higher digits alone, so the compiler's cache shares the work between numbers that are close together.

import type { Digit, DigitComplement, DigitProducts, DigitSums, OnesDigit, TensDigit } from './digit.js';
import type { CompareWholeTexts } from './ordering.js';

/** Turns a natural into its decimal text and back. Zero is the empty text here too. Four at a time costs less. */
export type ReverseDigits<Text extends string> = Text extends `${infer A}${infer B}${infer C}${infer D}${infer Rest}`
  ? `${ReverseDigits<Rest>}${D}${C}${B}${A}`
  : Text extends `${infer First}${infer Rest}`
    ? `${ReverseDigits<Rest>}${First}`
    : '';

export type ToNatural<Text extends string> = Text extends '0' ? '' : ReverseDigits<Text>;

/** `N % 10`. */
export type LowDigit<N extends string> = N extends `${infer Low extends Digit}${string}` ? Low : 0;

/** `N / 10`, rounded down. */
export type HighDigits<N extends string> = N extends `${number}${infer High}` ? High : '';

/** `High * 10 + Low`. */
export type JoinDigits<Low extends number, High extends string> = `${Low}${High}` extends '0' ? '' : `${Low}${High}`;

export type CompareNaturals<A extends string, B extends string> = CompareWholeTexts<ReverseDigits<A>, ReverseDigits<B>>;

export type NaturalSum<
  A extends string,
  B extends string,
  Carry extends 0 | 1 = 0,
> = A extends `${infer LowA extends Digit}${infer HighA}`
  ? B extends `${infer LowB extends Digit}${infer HighB}`
    ? SumFromColumn<DigitSums[DigitSums[Carry][LowA]][LowB], HighA, HighB>
    : AddCarry<A, Carry>
  : AddCarry<B, Carry>;

type ColumnTotal = DigitSums[number][number];

/** The sum, given the total of its lowest column and the higher digits of both terms. */
type SumFromColumn<
  Total extends ColumnTotal,
  HighA extends string,
  HighB extends string,
> = `${OnesDigit[Total]}${NaturalSum<HighA, HighB, TensDigit[Total]>}`;

type AddCarry<N extends string, Carry> = Carry extends 0 ? N : NaturalSum<N extends '' ? '0' : N, '1'>;

/** `A - B`, where `A` is no less than `B`. */
export type NaturalDifference<A extends string, B extends string> = TrimHighZeros<SubtractColumns<A, B, 1>>;

type TrimHighZeros<Digits extends string> = Digits extends `${infer Low}0` ? TrimHighZeros<Low> : Digits;

/** Adds the complement of each digit of `B`, so a carry of 0 is a borrow. */
type SubtractColumns<
  A extends string,
  B extends string,
  Carry extends 0 | 1,
> = B extends `${infer LowB extends Digit}${infer HighB}`
  ? A extends `${infer LowA extends Digit}${infer HighA}`
    ? DifferenceFromColumn<DigitSums[DigitSums[Carry][LowA]][DigitComplement[LowB]], HighA, HighB>
    : never
  : Carry extends 1
    ? A
    : SubtractColumns<A, '1', 1>;

type DifferenceFromColumn<
  Total extends ColumnTotal,
  HighA extends string,
  HighB extends string,
> = `${OnesDigit[Total]}${SubtractColumns<HighA, HighB, TensDigit[Total]>}`;

export type NaturalProduct<A extends string, B extends string> = B extends ''
  ? ''
  : NaturalSum<TimesDigit<A, LowDigit<B>>, JoinDigits<0, NaturalProduct<A, HighDigits<B>>>>;

export type TimesDigit<N extends string, Factor extends Digit> = N extends ''
  ? ''
  : NaturalSum<ToNatural<DigitProducts[Factor][LowDigit<N>]>, JoinDigits<0, TimesDigit<HighDigits<N>, Factor>>>;

export type NaturalQuotient<N extends string, Divisor extends string> =
  LongDivision<N, Divisor> extends [infer Quotient extends string, string] ? Quotient : never;

export type NaturalRemainder<N extends string, Divisor extends string> =
  LongDivision<N, Divisor> extends [string, infer Rest extends string] ? Rest : never;

/** `[quotient, remainder]`, for a divisor other than zero. */
type LongDivision<N extends string, Divisor extends string> = Divisor extends '1'
  ? [N, '']
  : N extends ''
    ? ['', '']
    : LongDivision<HighDigits<N>, Divisor> extends [infer Quotient extends string, infer Rest extends string]
      ? DivideColumn<JoinDigits<LowDigit<N>, Rest>, Divisor, Quotient>
      : never;

/** Counts up to the greatest multiple of the divisor that fits. Every column tries the same multiples. */
type DivideColumn<
  Rest extends string,
  Divisor extends string,
  Quotient extends string,
  Count extends Digit = 0,
  Multiple extends string = '',
> =
  CompareNaturals<Rest, NaturalSum<Multiple, Divisor>> extends '<'
    ? [JoinDigits<Count, Quotient>, NaturalDifference<Rest, Multiple>]
    : DivideColumn<Rest, Divisor, Quotient, OnesDigit[DigitSums[1][Count]], NaturalSum<Multiple, Divisor>>;
