// The members of a union that may lie beyond a bound.
//
// Comparing each member of a large range with the bound would pass the compiler's limit on instantiations. So the bound
// is turned into patterns once, and an integer is only matched against them.

import type { ReadNumber } from '../../internal/number/read-number.js';
import type { Digit, DigitsFrom } from './digit.js';
import type { DigitMask } from './digit-mask.js';
import type { IsOrdered, WholePart } from './ordering.js';

export type MembersAbove<N, Bound extends string> = Bound extends `-${infer Magnitude}`
  ? MembersBeyond<N, '>', Bound, `-${IntegersPast<Magnitude>}` | Bound, 'within'>
  : MembersBeyond<N, '>', Bound, IntegersPast<Bound>, 'beyond'>;

export type MembersBelow<N, Bound extends string> = Bound extends `-${infer Magnitude}`
  ? MembersBeyond<N, '<', Bound, `-${IntegersPast<Magnitude>}`, 'beyond'>
  : MembersBeyond<N, '<', Bound, IntegersPast<Bound> | Bound, 'within'>;

/** `Pattern` matches either the integers beyond the bound or those within it, and `Matched` says which. */
type MembersBeyond<N, Side extends '<' | '>', Bound, Pattern, Matched> = N extends number
  ? `${N}` extends `${bigint}`
    ? (`${N}` extends Pattern ? 'beyond' : 'within') extends Matched
      ? N
      : never
    : true extends IsOrdered<ReadNumber<N>, Side, Bound>
      ? N
      : never
  : never;

/** A pattern for the unsigned integers above a magnitude. One that is printed in full is below 1e21. */
type IntegersPast<Magnitude extends string> = Magnitude extends 'Infinity' | `${string}e+${string}`
  ? never
  : WholeTextsPast<Magnitude extends `${string}e-${string}` ? '0' : WholePart<Magnitude>>;

type WholeTextsPast<Whole extends string> = `${number}${DigitMask<Whole>}` | LaterDigits<Whole>;

/** The texts that share a prefix with `Whole`, go on with a greater digit, and are no shorter. */
type LaterDigits<Whole extends string> = Whole extends `${infer First extends Digit}${infer Rest}`
  ? `${Exclude<DigitsFrom[First], First>}${DigitMask<Rest>}` | `${First}${LaterDigits<Rest>}`
  : never;
