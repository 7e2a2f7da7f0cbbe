/* eslint-disable no-loss-of-precision -- 1e999 is how a type spells Infinity */
import { expectTypeOf } from 'expect-type';
import type { Add, Divide, Multiply, Remainder, Subtract, Violation } from 'type-lattice';
import type { Computed, Level, Metres } from './fixtures.js';

type MaxSafe = 9_007_199_254_740_991;
type Unsafe<Calculation> = Violation<'result is not a safe integer', Calculation>;

// Signs, carries and borrows.
expectTypeOf<Add<999, 1>>().toEqualTypeOf<1000>();
expectTypeOf<Add<-5, 12>>().toEqualTypeOf<7>();
expectTypeOf<Subtract<1000, 1>>().toEqualTypeOf<999>();
expectTypeOf<Subtract<-5, -12>>().toEqualTypeOf<7>();
expectTypeOf<Multiply<-1234, -5678>>().toEqualTypeOf<7_006_652>();
expectTypeOf<Divide<-7, 2>>().toEqualTypeOf<-3>();
expectTypeOf<Remainder<-7, 2>>().toEqualTypeOf<-1>();
expectTypeOf<Remainder<7, -2>>().toEqualTypeOf<1>();

// Zero has no sign.
expectTypeOf<Add<-5, 5>>().toEqualTypeOf<0>();
expectTypeOf<Subtract<-0, 0>>().toEqualTypeOf<0>();
expectTypeOf<Multiply<-5, 0>>().toEqualTypeOf<0>();
expectTypeOf<Divide<-1, 2>>().toEqualTypeOf<0>();
expectTypeOf<Remainder<-4, 2>>().toEqualTypeOf<0>();

// The edge of the safe integers.
expectTypeOf<Add<9_007_199_254_740_990, 1>>().toEqualTypeOf<MaxSafe>();
expectTypeOf<Multiply<MaxSafe, 1>>().toEqualTypeOf<MaxSafe>();
expectTypeOf<Add<MaxSafe, 1>>().toEqualTypeOf<Unsafe<[MaxSafe, '+', 1]>>();
expectTypeOf<Subtract<-1, MaxSafe>>().toEqualTypeOf<Unsafe<[-1, '-', MaxSafe]>>();
expectTypeOf<Multiply<1e8, 1e8>>().toEqualTypeOf<Unsafe<[1e8, '*', 1e8]>>();

// Refused operands.
expectTypeOf<Divide<7, 0>>().toEqualTypeOf<Violation<'division by zero', [7, '/', 0]>>();
expectTypeOf<Remainder<number, -0>>().toEqualTypeOf<Violation<'division by zero', [number, '%', 0]>>();
expectTypeOf<Add<1.5, 1>>().toEqualTypeOf<Violation<'must be an integer', 1.5>>();
expectTypeOf<Add<number, 1e-7>>().toEqualTypeOf<Violation<'must be an integer', 1e-7>>();
expectTypeOf<Add<1e16, 0>>().toEqualTypeOf<Violation<'must be a safe integer', 1e16>>();
expectTypeOf<Add<0, -1e21>>().toEqualTypeOf<Violation<'must be a safe integer', -1e21>>();
expectTypeOf<Add<1e999, 0>>().toEqualTypeOf<Violation<'must be a safe integer', 1e999>>();

// A Violation is passed on.
expectTypeOf<Add<Multiply<Divide<7, 0>, 2>, 1>>().toEqualTypeOf<Violation<'division by zero', [7, '/', 0]>>();
expectTypeOf<Subtract<number, Divide<7, 0>>>().toEqualTypeOf<Violation<'division by zero', [7, '/', 0]>>();

// Unions, enums and brands.
expectTypeOf<Add<1 | 2, 10 | 20>>().toEqualTypeOf<11 | 12 | 21 | 22>();
expectTypeOf<Divide<6, 0 | 2>>().toEqualTypeOf<3 | Violation<'division by zero', [6, '/', 0]>>();
expectTypeOf<Multiply<Level, Level.Middle>>().toEqualTypeOf<-2 | 4 | 20>();
expectTypeOf<Add<Metres<5>, 1>>().toEqualTypeOf<6>();
expectTypeOf<Add<Metres, 1>>().toEqualTypeOf<number>();
expectTypeOf<Add<Computed.Size, 1>>().toEqualTypeOf<number>();

// `number`, `any`, `never` and `unknown`.
type EachOperation<Left extends number, Right extends number> = [
  Add<Left, Right>,
  Subtract<Left, Right>,
  Multiply<Left, Right>,
  Divide<Left, Right>,
  Remainder<Left, Right>,
];
expectTypeOf<EachOperation<number, 2>>().toEqualTypeOf<[number, number, number, number, number]>();
expectTypeOf<EachOperation<2, number>>().toEqualTypeOf<[number, number, number, number, number]>();
expectTypeOf<EachOperation<any, 2>>().toEqualTypeOf<[number, number, number, number, number]>();
expectTypeOf<EachOperation<2, any>>().toEqualTypeOf<[number, number, number, number, number]>();
expectTypeOf<EachOperation<never, 2>>().toEqualTypeOf<[never, never, never, never, never]>();
expectTypeOf<EachOperation<2, never>>().toEqualTypeOf<[never, never, never, never, never]>();
// @ts-expect-error not a number
type AddUnknown = Add<unknown, 1>;
// @ts-expect-error not a number
type SubtractUnknown = Subtract<1, unknown>;
// @ts-expect-error not a number
type MultiplyUnknown = Multiply<unknown, 1>;
// @ts-expect-error not a number
type DivideUnknown = Divide<1, unknown>;
// @ts-expect-error not a number
type RemainderUnknown = Remainder<unknown, 1>;

// Users' own recursive types.
type Factorial<N extends number> = N extends 0 ? 1 : Multiply<N, Factorial<Subtract<N, 1>>>;
expectTypeOf<Factorial<18>>().toEqualTypeOf<6_402_373_705_728_000>();
type SumUpTo<N extends number, Total extends number = 0> = N extends 0 ? Total : SumUpTo<Subtract<N, 1>, Add<Total, N>>;
expectTypeOf<SumUpTo<200>>().toEqualTypeOf<20_100>();

// In generic code a result is a number, and different calculations stay apart.
function generic<A extends number, B extends number>(next: Add<A, 1>, nested: Divide<Multiply<A, B>, 2>) {
  const numbers: number[] = [next, nested].map((value) => value);
  // @ts-expect-error another calculation
  const other: Add<A, 2> = next;
  // @ts-expect-error not known to be the result
  const guess: Add<A, 1> = 1;
}

// Small terms, which are read from tables.
expectTypeOf<Add<1 | 12, 9 | 10>>().toEqualTypeOf<10 | 11 | 21 | 22>();
expectTypeOf<Add<19 | 20, 19>>().toEqualTypeOf<38 | 39>();
expectTypeOf<Add<Level.Middle, 19>>().toEqualTypeOf<21>();
expectTypeOf<Add<2 | Metres<2>, Metres<13>>>().toEqualTypeOf<15>();
expectTypeOf<Add<2 | Metres<2>, 13>>().toEqualTypeOf<15>();
expectTypeOf<Add<1 | Violation<'earlier'>, 1>>().toEqualTypeOf<2 | Violation<'earlier'>>();
