// Most sums in types step a counter or an index. These are read from tables, for a fraction of the cost of long addition.

import type { DigitSums, OnesDigit, TensDigit } from './digit.js';

/** The texts of 0 to 19. A branded literal has no such text, which keeps it from being used as an index. */
export type SmallTermText = `${SmallTerm}`;

type SmallTerm = DigitSums[number][number];

export type SmallSum<Left, Right> = Left extends SmallTerm
  ? Right extends SmallTerm
    ? SumOfColumns[DigitSums[TensDigit[Left]][TensDigit[Right]]][DigitSums[OnesDigit[Left]][OnesDigit[Right]]]
    : never
  : never;

/** Ten times the first index, plus the second. */
type SumOfColumns = [
  [0, 1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12, 13, 14, 15, 16, 17, 18],
  [10, 11, 12, 13, 14, 15, 16, 17, 18, 19, 20, 21, 22, 23, 24, 25, 26, 27, 28],
  [20, 21, 22, 23, 24, 25, 26, 27, 28, 29, 30, 31, 32, 33, 34, 35, 36, 37, 38],
];
