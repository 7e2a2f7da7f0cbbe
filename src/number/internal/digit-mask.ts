import type { FourDigitsOrMore } from '../../internal/number/digits-or-more.js';

/**
 * A pattern for the runs of digits that are at least as long as `Sample`.
 *
 * A placeholder that another follows at once matches one character, and the last one matches all that is left.
 */
export type DigitMask<Sample extends string> =
  Sample extends `${infer _A}${infer _B}${infer _C}${infer _D}${infer Rest}`
    ? `${FourDigitsOrMore}${DigitMask<Rest>}`
    : Sample extends `${infer _First}${infer Rest}`
      ? `${number}${DigitMask<Rest>}`
      : '';
