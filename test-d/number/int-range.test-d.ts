/* eslint-disable no-loss-of-precision -- 1e999 is how a type spells Infinity */
import { expectTypeOf } from 'expect-type';
import type { Add, Divide, IntClosedRange, IntRange, Violation } from 'type-lattice';
import type { Level, Metres } from './fixtures.js';

expectTypeOf<IntRange<0, 4>>().toEqualTypeOf<0 | 1 | 2 | 3>();
expectTypeOf<IntRange<3, 3>>().toEqualTypeOf<never>();
expectTypeOf<IntClosedRange<3, 3>>().toEqualTypeOf<3>();
expectTypeOf<IntClosedRange<-0, 0>>().toEqualTypeOf<0>();

// Across zero and across a power of ten.
expectTypeOf<IntRange<-2, 0>>().toEqualTypeOf<-2 | -1>();
expectTypeOf<IntClosedRange<-2, 0>>().toEqualTypeOf<-2 | -1 | 0>();
expectTypeOf<IntClosedRange<-2, 1>>().toEqualTypeOf<-2 | -1 | 0 | 1>();
expectTypeOf<IntClosedRange<-1001, -999>>().toEqualTypeOf<-1001 | -1000 | -999>();
expectTypeOf<IntRange<99_999, 100_002>>().toEqualTypeOf<99_999 | 100_000 | 100_001>();

// Steps count from the start.
expectTypeOf<IntRange<0, 15, 5>>().toEqualTypeOf<0 | 5 | 10>();
expectTypeOf<IntClosedRange<0, 15, 5>>().toEqualTypeOf<0 | 5 | 10 | 15>();
expectTypeOf<IntClosedRange<-7, 7, 4>>().toEqualTypeOf<-7 | -3 | 1 | 5>();
expectTypeOf<IntClosedRange<-105, 200, 100>>().toEqualTypeOf<-105 | -5 | 95 | 195>();
expectTypeOf<IntRange<1, 2, 1000>>().toEqualTypeOf<1>();

// The whole width of the safe integers.
type MaxSafe = 9_007_199_254_740_991;
type MinSafe = -9_007_199_254_740_991;
expectTypeOf<IntClosedRange<MinSafe, MaxSafe, MaxSafe>>().toEqualTypeOf<MinSafe | 0 | MaxSafe>();
expectTypeOf<IntClosedRange<9_007_199_254_740_990, MaxSafe>>().toEqualTypeOf<9_007_199_254_740_990 | MaxSafe>();

// Refusals.
type TooMany<Bounds> = Violation<'range has more than 100,000 members', Bounds>;
expectTypeOf<IntRange<0, 100_001>>().toEqualTypeOf<TooMany<[0, 100_001]>>();
expectTypeOf<IntClosedRange<-50_000, 50_000>>().toEqualTypeOf<TooMany<[-50_000, 50_000]>>();
expectTypeOf<IntRange<MinSafe, MaxSafe, 7>>().toEqualTypeOf<TooMany<[MinSafe, MaxSafe]>>();
expectTypeOf<IntClosedRange<0, 100_100_000, 1001>>().toEqualTypeOf<TooMany<[0, 100_100_000]>>();
expectTypeOf<IntRange<5, 4>>().toEqualTypeOf<Violation<'end is before start', [5, 4]>>();
expectTypeOf<IntClosedRange<-1, -2>>().toEqualTypeOf<Violation<'end is before start', [-1, -2]>>();
expectTypeOf<IntRange<0.5, 4>>().toEqualTypeOf<Violation<'must be an integer', 0.5>>();
expectTypeOf<IntRange<0, 4, 0.5>>().toEqualTypeOf<Violation<'must be an integer', 0.5>>();
expectTypeOf<IntRange<0, 1e999>>().toEqualTypeOf<Violation<'must be a safe integer', 1e999>>();
expectTypeOf<IntRange<0, 4, 0>>().toEqualTypeOf<Violation<'step must be positive', 0>>();
expectTypeOf<IntClosedRange<4, 4, -1>>().toEqualTypeOf<Violation<'step must be positive', -1>>();
expectTypeOf<IntRange<number, number, 0>>().toEqualTypeOf<Violation<'step must be positive', 0>>();
expectTypeOf<IntRange<0, Divide<1, 0>>>().toEqualTypeOf<Violation<'division by zero', [1, '/', 0]>>();

// Unions, enums, brands and calculations.
expectTypeOf<IntRange<0 | 10, 12, 5 | 11>>().toEqualTypeOf<0 | 5 | 10 | 11>();
expectTypeOf<IntClosedRange<Level.Low, Level.Middle>>().toEqualTypeOf<-1 | 0 | 1 | 2>();
expectTypeOf<IntRange<0, Metres<2>>>().toEqualTypeOf<0 | 1>();
expectTypeOf<IntRange<0, Metres>>().toEqualTypeOf<number>();
expectTypeOf<IntRange<0, Add<1, 1>>>().toEqualTypeOf<0 | 1>();

// `number`, `any`, `never` and `unknown`.
type InEachPlace<N extends number> = [IntRange<N, 4>, IntRange<0, N>, IntClosedRange<0, 4, N>];
expectTypeOf<InEachPlace<number>>().toEqualTypeOf<[number, number, number]>();
expectTypeOf<InEachPlace<any>>().toEqualTypeOf<[number, number, number]>();
expectTypeOf<InEachPlace<never>>().toEqualTypeOf<[never, never, never]>();
// @ts-expect-error not a number
type OpenUnknown = IntRange<0, unknown>;
// @ts-expect-error not a number
type ClosedUnknown = IntClosedRange<unknown, 4>;

// In generic code a member is a number.
function at<List extends readonly unknown[]>(list: List, index: IntRange<0, List['length']>) {
  return [index].map((each) => list[each]);
}
at(['a', 'b'] as const, 1);
// @ts-expect-error past the end
at(['a', 'b'] as const, 2);

function generic<Start extends number, End extends number>(member: IntClosedRange<Start, End, 2>) {
  const numbers: number[] = [member].map((each) => each);
  // @ts-expect-error another range
  const other: IntClosedRange<Start, End, 3> = member;
  // @ts-expect-error not a string
  const text: string = member;
}
