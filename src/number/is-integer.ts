import type { ReadNumber } from '../internal/number/read-number.js';
import type { IntegerText } from './internal/integer-text.js';

/**
 * Whether a type is known to be an integer.
 *
 * @remarks
 * Every bigint is, and so is a number literal that `Number.isInteger` accepts. `number` is not, since it may hold a
 * fraction, and nor is a type of any other sort. A union is tested member by member. `any` gives `boolean`, and `never`
 * gives `never`.
 *
 * @typeParam T - The type to test.
 *
 * @example
 * ```ts
 * import type { IsInteger } from 'type-lattice';
 *
 * type Yes = IsInteger<-3>;
 * //=> true
 * type No = IsInteger<1e-7>;
 * //=> false
 * ```
 *
 * @see {@link Integer}
 * @category Numbers
 */
// Generic code reads this as both its branches. A test on a bare `T` would be read as the `false` of its bound.
export type IsInteger<T> = NoInfer<T> extends infer Given ? IsEachInteger<Given> : boolean;

type IsEachInteger<T> = T extends object
  ? IsBrandedInteger<T>
  : T extends number | bigint
    ? IsIntegerText<`${T}`>
    : false;

type IsBrandedInteger<T> = T extends number ? IsIntegerText<ReadNumber<T>> : T extends bigint ? true : false;

type IsIntegerText<Text> = Text extends IntegerText ? true : false;
