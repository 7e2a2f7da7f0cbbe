import type { Violation } from '../basic/violation.js';
import type { ReadNumber } from '../internal/number/read-number.js';
import type { BlankTuple } from './internal/blank-tuple.js';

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
  ? TupleOfDigits<ReadNumber<Length>, Fill, Length>
  : never;

type TupleOfDigits<Digits, Fill, Length> = Digits extends number
  ? Fill[]
  : BlankTuple<Digits, Violation<'length must be an integer from 0 to 9999', Length>, Fill>;
