import type { NamedKey } from '../internal/key/named-key.js';
import type { Violation } from '../basic/violation.js';

/**
 * A tuple of a given length, with one type for all its elements.
 *
 * @remarks
 * A union of lengths gives a union of tuples, and plain `number` gives an array. The longest tuple that the compiler
 * can build has 9,999 elements. A greater, negative or fractional length gives a `Violation`.
 *
 * @typeParam Length - The number of elements.
 * @typeParam Fill - The type of the elements.
 *
 * @example
 * ```ts
 * import type { TupleOf } from 'type-lattice';
 *
 * type Rgb = TupleOf<3, number>;
 * //=> [number, number, number]
 * type Coordinates = TupleOf<2 | 3, number>;
 * //=> [number, number] | [number, number, number]
 * ```
 *
 * @category Tuples
 */
export type TupleOf<Length extends number, Fill = unknown> = Length extends unknown
  ? Filled<BlankTuple<Length, `${Length}`>, Fill>
  : never;

type Filled<Blank, Fill> = Blank extends unknown[] ? { [_ in keyof Blank]: Fill } : Blank;

/** It does not depend on `Fill`, so the compiler builds each length once. */
type BlankTuple<Length, Digits extends string> = [NamedKey<Digits>] extends [never]
  ? 0[]
  : Digits extends `${string}${'-' | '.' | 'e'}${string}` | FiveDigitsOrMore
    ? Violation<'length must be an integer from 0 to 9999', Length>
    : BlankFromDigits<Digits, []>;

/** Of adjacent placeholders, each but the last takes one character. */
type FiveDigitsOrMore = `${number}${number}${number}${number}${number}`;

type BlankFromDigits<
  Digits,
  Built extends 0[],
> = Digits extends `${infer Digit extends keyof BlankByDigit}${infer Rest}`
  ? BlankFromDigits<Rest, [...Tenfold<Built>, ...BlankByDigit[Digit]]>
  : Built;

type Tenfold<T extends 0[]> = [...T, ...T, ...T, ...T, ...T, ...T, ...T, ...T, ...T, ...T];

type BlankByDigit = {
  '0': [];
  '1': [0];
  '2': [0, 0];
  '3': [0, 0, 0];
  '4': [0, 0, 0, 0];
  '5': [0, 0, 0, 0, 0];
  '6': [0, 0, 0, 0, 0, 0];
  '7': [0, 0, 0, 0, 0, 0, 0];
  '8': [0, 0, 0, 0, 0, 0, 0, 0];
  '9': [0, 0, 0, 0, 0, 0, 0, 0, 0];
};
