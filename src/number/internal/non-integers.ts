import type { ReadNumber } from '../../internal/number/read-number.js';

/** The members that are not known to be integers. One that is printed with a positive exponent has no fraction. */
export type NonIntegers<N> = N extends number
  ? `${N}` extends `${bigint}`
    ? never
    : ReadNumber<N> extends `${bigint}` | `${string}e+${string}`
      ? never
      : N
  : never;
