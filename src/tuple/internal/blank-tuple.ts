import type { FourDigitsOrMore } from '../../internal/number/digits-or-more.js';
import type { DecimalDigit } from '../../internal/number/read-number.js';

/** A tuple of as many `Fill`s as the digits say, or `Otherwise` for any other text and for more than 9,999. */
export type BlankTuple<Digits, Otherwise = never, Fill = unknown> = Digits extends
  `${string}${'-' | '.' | 'e' | 'I'}${string}` | FiveDigitsOrMore
  ? Otherwise
  : BlankFromDigits<Digits, [], BlankByDigit<Fill>>;

type FiveDigitsOrMore = `${number}${FourDigitsOrMore}`;

type BlankFromDigits<
  Digits,
  Built extends unknown[],
  ByDigit extends Record<DecimalDigit, unknown[]>,
> = Digits extends `${infer Digit extends DecimalDigit}${infer Rest}`
  ? BlankFromDigits<Rest, [...TenTimesAsLong<Built>, ...ByDigit[Digit]], ByDigit>
  : Built;

type TenTimesAsLong<T extends unknown[]> = [...T, ...T, ...T, ...T, ...T, ...T, ...T, ...T, ...T, ...T];

type BlankByDigit<Fill> = {
  '0': [];
  '1': [Fill];
  '2': [Fill, Fill];
  '3': [Fill, Fill, Fill];
  '4': [Fill, Fill, Fill, Fill];
  '5': [Fill, Fill, Fill, Fill, Fill];
  '6': [Fill, Fill, Fill, Fill, Fill, Fill];
  '7': [Fill, Fill, Fill, Fill, Fill, Fill, Fill];
  '8': [Fill, Fill, Fill, Fill, Fill, Fill, Fill, Fill];
  '9': [Fill, Fill, Fill, Fill, Fill, Fill, Fill, Fill, Fill];
};
