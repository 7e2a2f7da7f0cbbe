import type { Violation } from '../../basic/violation.js';
import type { ReadNumber } from '../../internal/number/read-number.js';
import type { DigitMask } from './digit-mask.js';
import type { CompareNaturals, NaturalDifference, NaturalSum, ReverseDigits, ToNatural } from './natural.js';
import type { ParseNumbers } from './operand.js';
import type { CompareWholeTexts } from './ordering.js';

export type NumberSign = '' | '-';

/** An integer of any size. Zero may have either sign. */
export type Signed = [sign: NumberSign, magnitude: string];

/** For each member: a safe integer as {@link Signed}, `number` where the value is not known, or a Violation. */
export type ReadInteger<N> = N extends unknown ? IntegerFromText<ReadNumber<N>, N> : never;

type IntegerFromText<Text, N> = Text extends `${bigint}`
  ? Text extends `-${infer Magnitude}`
    ? SafeOperand<'-', Magnitude, N>
    : SafeOperand<'', Text, N>
  : Text extends `${string}${'e+' | 'Infinity'}${string}`
    ? Violation<'must be a safe integer', N>
    : Text extends string
      ? Violation<'must be an integer', N>
      : Text;

type SafeOperand<Sign, Text extends string, N> =
  IsSafeMagnitude<Text> extends true ? [Sign, ToNatural<Text>] : Violation<'must be a safe integer', N>;

export type IsSafeMagnitude<Text extends string> =
  Text extends DigitMask<FirstUnsafeText>
    ? CompareWholeTexts<Text, FirstUnsafeText> extends '<'
      ? true
      : false
    : true;

type FirstUnsafeText = '9007199254740992';

export type WriteInteger<N extends Signed> = N[1] extends '' ? 0 : ParseNumbers<`${N[0]}${ReverseDigits<N[1]>}`>;

export type SignedSum<A extends Signed, B extends Signed> = A[0] extends B[0]
  ? [A[0], NaturalSum<A[1], B[1]>]
  : OffsetMagnitudes<A[0], A[1], B[1]>;

export type SignedDifference<A extends Signed, B extends Signed> = A[0] extends B[0]
  ? OffsetMagnitudes<A[0], A[1], B[1]>
  : [A[0], NaturalSum<A[1], B[1]>];

/** `A - B`, with `Sign` in front of both. */
type OffsetMagnitudes<Sign extends NumberSign, A extends string, B extends string> =
  CompareNaturals<A, B> extends '<'
    ? [Sign extends '' ? '-' : '', NaturalDifference<B, A>]
    : [Sign, NaturalDifference<A, B>];
