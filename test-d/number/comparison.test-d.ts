/* eslint-disable no-loss-of-precision -- 1e999 is how a type spells Infinity */
import { expectTypeOf } from 'expect-type';
import type { Divide, GreaterThan, GreaterThanOrEqual, LessThan, LessThanOrEqual, Violation } from 'type-lattice';
import type { Computed, Level, Metres, Ratio } from './fixtures.js';

type Compare<Left extends number | Violation, Right extends number | Violation> = [
  LessThan<Left, Right>,
  LessThanOrEqual<Left, Right>,
  GreaterThan<Left, Right>,
  GreaterThanOrEqual<Left, Right>,
];
type Less = [true, true, false, false];
type Equal = [false, true, false, true];
type Greater = [false, false, true, true];
type All<Result> = [Result, Result, Result, Result];

expectTypeOf<Compare<9, 10>>().toEqualTypeOf<Less>();
expectTypeOf<Compare<-9, -10>>().toEqualTypeOf<Greater>();
expectTypeOf<Compare<-0, 0>>().toEqualTypeOf<Equal>();
expectTypeOf<Compare<1.5, 1.25>>().toEqualTypeOf<Greater>();
expectTypeOf<Compare<1, 1.001>>().toEqualTypeOf<Less>();

// Exponent forms and the infinities.
expectTypeOf<Compare<0, 5e-324>>().toEqualTypeOf<Less>();
expectTypeOf<Compare<9e-10, 1e-9>>().toEqualTypeOf<Less>();
expectTypeOf<Compare<1.5e-7, 1e-7>>().toEqualTypeOf<Greater>();
expectTypeOf<Compare<1e21, 9.9e20>>().toEqualTypeOf<Greater>();
expectTypeOf<Compare<1e100, 9e99>>().toEqualTypeOf<Greater>();
expectTypeOf<Compare<1e308, 1e999>>().toEqualTypeOf<Less>();
expectTypeOf<Compare<-1e999, -1e308>>().toEqualTypeOf<Less>();
expectTypeOf<Compare<1e999, 1e999>>().toEqualTypeOf<Equal>();

// Unions, enums and brands.
expectTypeOf<Compare<1 | 2, 3 | 4>>().toEqualTypeOf<Less>();
expectTypeOf<Compare<1 | 3, 3>>().toEqualTypeOf<[boolean, true, false, boolean]>();
expectTypeOf<Compare<Ratio, Level.Middle>>().toEqualTypeOf<Less>();
expectTypeOf<Compare<Metres<5>, 5>>().toEqualTypeOf<Equal>();
expectTypeOf<Compare<Metres, 5>>().toEqualTypeOf<All<boolean>>();
expectTypeOf<Compare<Computed.Size, 5>>().toEqualTypeOf<All<boolean>>();

// A Violation is passed on.
expectTypeOf<Compare<Divide<1, 0>, 5>>().toEqualTypeOf<All<Violation<'division by zero', [1, '/', 0]>>>();
expectTypeOf<Compare<number, Divide<1, 0>>>().toEqualTypeOf<All<Violation<'division by zero', [1, '/', 0]>>>();

// `number`, `any`, `never` and `unknown`.
expectTypeOf<Compare<number, number>>().toEqualTypeOf<All<boolean>>();
expectTypeOf<Compare<1, number>>().toEqualTypeOf<All<boolean>>();
expectTypeOf<Compare<any, 1>>().toEqualTypeOf<All<boolean>>();
expectTypeOf<Compare<1, any>>().toEqualTypeOf<All<boolean>>();
expectTypeOf<Compare<never, 1>>().toEqualTypeOf<All<never>>();
expectTypeOf<Compare<1, never>>().toEqualTypeOf<All<never>>();
// @ts-expect-error not a number
type LessUnknown = LessThan<unknown, 1>;
// @ts-expect-error not a number
type AtMostUnknown = LessThanOrEqual<1, unknown>;
// @ts-expect-error not a number
type GreaterUnknown = GreaterThan<unknown, 1>;
// @ts-expect-error not a number
type AtLeastUnknown = GreaterThanOrEqual<1, unknown>;

// In generic code a result is a boolean.
function generic<N extends number>(isNegative: LessThan<N, 0>): boolean {
  return isNegative;
}
