import type { ReadNumber } from '../internal/number/read-number.js';
import type { NumberOperand, OfOperands } from './internal/operand.js';
import type { IsOrdered } from './internal/ordering.js';

/**
 * Whether one number is less than another.
 *
 * @remarks
 * Every literal works: fractions, negatives, exponent forms, enum members and the infinities `1e999` and `-1e999`.
 * Unions are compared member by member, for up to 1,000 pairs. `number` and `any` give `boolean`, and a `Violation`
 * given as an operand is passed on.
 *
 * @typeParam Left - The number on the left of `<`.
 * @typeParam Right - The number on the right.
 *
 * @example
 * ```ts
 * import type { LessThan } from 'type-lattice';
 *
 * type Yes = LessThan<1e-7, 0.001>;
 * //=> true
 * type Depends = LessThan<1 | 5, 3>;
 * //=> boolean
 * ```
 *
 * @see {@link LessThanOrEqual}
 * @category Numbers
 */
export type LessThan<Left extends NumberOperand, Right extends NumberOperand> = [Left, Right] extends [
  infer GivenLeft,
  infer GivenRight,
]
  ? IsOrdered<ReadNumber<GivenLeft>, '<', ReadNumber<GivenRight>>
  : boolean & OfOperands<[Left, Right]>;

/**
 * Whether one number is less than or equal to another.
 *
 * @remarks
 * It takes the same operands as {@link LessThan}.
 *
 * @typeParam Left - The number on the left of `<=`.
 * @typeParam Right - The number on the right.
 *
 * @example
 * ```ts
 * import type { LessThanOrEqual } from 'type-lattice';
 *
 * type Yes = LessThanOrEqual<2.5, 2.5>;
 * //=> true
 * type No = LessThanOrEqual<-9, -10>;
 * //=> false
 * ```
 *
 * @see {@link GreaterThan}
 * @category Numbers
 */
export type LessThanOrEqual<Left extends NumberOperand, Right extends NumberOperand> = [Left, Right] extends [
  infer GivenLeft,
  infer GivenRight,
]
  ? IsOrdered<ReadNumber<GivenLeft>, '<' | '=', ReadNumber<GivenRight>>
  : boolean & OfOperands<[Left, Right]>;

/**
 * Whether one number is greater than another.
 *
 * @remarks
 * It takes the same operands as {@link LessThan}.
 *
 * @typeParam Left - The number on the left of `>`.
 * @typeParam Right - The number on the right.
 *
 * @example
 * ```ts
 * import type { GreaterThan } from 'type-lattice';
 *
 * type Yes = GreaterThan<1.5, 1.25>;
 * //=> true
 * type Unknown = GreaterThan<number, 0>;
 * //=> boolean
 * ```
 *
 * @see {@link GreaterThanOrEqual}
 * @category Numbers
 */
export type GreaterThan<Left extends NumberOperand, Right extends NumberOperand> = [Left, Right] extends [
  infer GivenLeft,
  infer GivenRight,
]
  ? IsOrdered<ReadNumber<GivenLeft>, '>', ReadNumber<GivenRight>>
  : boolean & OfOperands<[Left, Right]>;

/**
 * Whether one number is greater than or equal to another.
 *
 * @remarks
 * It takes the same operands as {@link LessThan}.
 *
 * @typeParam Left - The number on the left of `>=`.
 * @typeParam Right - The number on the right.
 *
 * @example
 * ```ts
 * import type { GreaterThanOrEqual } from 'type-lattice';
 *
 * type Yes = GreaterThanOrEqual<1e21, 1e21>;
 * //=> true
 * type No = GreaterThanOrEqual<0, 0.1>;
 * //=> false
 * ```
 *
 * @see {@link LessThan}
 * @category Numbers
 */
export type GreaterThanOrEqual<Left extends NumberOperand, Right extends NumberOperand> = [Left, Right] extends [
  infer GivenLeft,
  infer GivenRight,
]
  ? IsOrdered<ReadNumber<GivenLeft>, '>' | '=', ReadNumber<GivenRight>>
  : boolean & OfOperands<[Left, Right]>;
