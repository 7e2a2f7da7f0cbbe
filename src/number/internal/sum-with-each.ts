// Adds one natural to every member of a union, at a cost in instantiations that does not depend on how many there are.
//
// A sum in progress is the text `${digits worked out}:${digits still to add}`. Each round takes the last digit off every
// text and puts a digit of the sum in front. Texts that end in the same digit are rewritten together.

import type { Digit, DigitSums, OnesDigit, TensDigit } from './digit.js';
import type { HighDigits, LowDigit, NaturalSum, ReverseDigits } from './natural.js';

/** `Texts` and the results are decimal texts, in which zero is the empty text. */
export type SumWithEach<Texts extends string, Addend extends string> = SumsInProgress<`:${Texts}`, never, Addend>;

/** `Carrying` has the sums that carry one into this column, and `Plain` has the others. */
type SumsInProgress<Plain extends string, Carrying extends string, Addend extends string> = [Plain, Carrying] extends [
  never,
  never,
]
  ? never
  : | `${ReverseDigits<Addend>}${TextsBefore<Plain, ':'>}`
    | `${ReverseDigits<NaturalSum<Addend, '1'>>}${TextsBefore<Carrying, ':'>}`
    | SumsInProgress<
        AddColumn<Plain, LowDigit<Addend>, 0> | AddColumn<Carrying, DigitSums[1][LowDigit<Addend>], 0>,
        AddColumn<Plain, LowDigit<Addend>, 1> | AddColumn<Carrying, DigitSums[1][LowDigit<Addend>], 1>,
        HighDigits<Addend>
      >;

/** Adds to the last digit of each text, and keeps the sums that give this carry. */
type AddColumn<Sums extends string, Amount extends Digit | 10, Carry, Last extends Digit = Digit> = Last extends unknown
  ? TensDigit[DigitSums[Amount][Last]] extends Carry
    ? `${OnesDigit[DigitSums[Amount][Last]]}${TextsBefore<Sums, Last>}`
    : never
  : never;

/**
 * The texts that have this ending, without it.
 *
 * Inference from a union passes over the members that do not match, and `object` lets the test hold in spite of them.
 * If none matches, it infers `string`. The first element only makes the compiler wait until `Texts` is known.
 */
type TextsBefore<Texts, Ending extends string | number> = [Texts, [Texts]] extends [
  unknown,
  [`${infer Start}${Ending}`] | object,
]
  ? string extends Start
    ? never
    : Start
  : never;
