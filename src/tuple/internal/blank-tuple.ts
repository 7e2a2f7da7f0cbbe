import type { FourDigitsOrMore } from '../../internal/number/digits-or-more.js';

/** A tuple of as many `unknown`s as the digits say, or `Otherwise` for any other text and for more than 9,999. */
export type BlankTuple<Digits, Otherwise = never> = Digits extends
  `${string}${'-' | '.' | 'e' | 'I'}${string}` | FiveDigitsOrMore
  ? Otherwise
  : BlankFromDigits<Digits, []>;

type FiveDigitsOrMore = `${number}${FourDigitsOrMore}`;

type BlankFromDigits<
  Digits,
  Built extends unknown[],
> = Digits extends `${infer Digit extends keyof BlankByDigit}${infer Rest}`
  ? BlankFromDigits<Rest, [...TenTimesAsLong<Built>, ...BlankByDigit[Digit]]>
  : Built;

type TenTimesAsLong<T extends unknown[]> = [...T, ...T, ...T, ...T, ...T, ...T, ...T, ...T, ...T, ...T];

type BlankByDigit = {
  '0': [];
  '1': [unknown];
  '2': [unknown, unknown];
  '3': [unknown, unknown, unknown];
  '4': [unknown, unknown, unknown, unknown];
  '5': [unknown, unknown, unknown, unknown, unknown];
  '6': [unknown, unknown, unknown, unknown, unknown, unknown];
  '7': [unknown, unknown, unknown, unknown, unknown, unknown, unknown];
  '8': [unknown, unknown, unknown, unknown, unknown, unknown, unknown, unknown];
  '9': [unknown, unknown, unknown, unknown, unknown, unknown, unknown, unknown, unknown];
};
