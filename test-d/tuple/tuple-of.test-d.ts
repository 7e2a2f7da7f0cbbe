import { expectTypeOf } from 'expect-type';
import type { TupleOf, Violation } from 'type-lattice';

type BadLength<Length> = Violation<'length must be an integer from 0 to 9999', Length>;
enum Dimensions {
  Plane = 2,
  Space = 3,
}

expectTypeOf<TupleOf<0, 1>>().toEqualTypeOf<[]>();
expectTypeOf<TupleOf<2>>().toEqualTypeOf<[unknown, unknown]>();
expectTypeOf<TupleOf<2, boolean>>().toEqualTypeOf<[boolean, boolean]>();
expectTypeOf<TupleOf<12, 1>>().toEqualTypeOf<[1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1]>();
expectTypeOf<TupleOf<0 | 2, 1>>().toEqualTypeOf<[] | [1, 1]>();
expectTypeOf<TupleOf<Dimensions, 1>>().toEqualTypeOf<[1, 1] | [1, 1, 1]>();
expectTypeOf<TupleOf<number, 1>>().toEqualTypeOf<1[]>();
expectTypeOf<TupleOf<number & { unit: 'items' }, 1>>().toEqualTypeOf<1[]>();
expectTypeOf<TupleOf<3 | 4 | 5 | 6 | 7 | 8 | 10 | 205, 1>['length']>().toEqualTypeOf<
  3 | 4 | 5 | 6 | 7 | 8 | 10 | 205
>();
expectTypeOf<TupleOf<9999, 1>['length']>().toEqualTypeOf<9999>();

expectTypeOf<TupleOf<10000>>().toEqualTypeOf<BadLength<10000>>();
expectTypeOf<TupleOf<1e21>>().toEqualTypeOf<BadLength<1e21>>();
expectTypeOf<TupleOf<-1>>().toEqualTypeOf<BadLength<-1>>();
expectTypeOf<TupleOf<1.5>>().toEqualTypeOf<BadLength<1.5>>();
expectTypeOf<TupleOf<1e-7>>().toEqualTypeOf<BadLength<1e-7>>();

expectTypeOf<TupleOf<any, 1>>().toEqualTypeOf<1[]>();
expectTypeOf<TupleOf<never, 1>>().toBeNever();
expectTypeOf<TupleOf<2, any>>().toEqualTypeOf<[any, any]>();
expectTypeOf<TupleOf<2, never>>().toEqualTypeOf<[never, never]>();
// @ts-expect-error not a number
type OfUnknown = TupleOf<unknown>;

const fill = <Length extends number, Fill>(length: Length, fill: Fill) =>
  Array.from({ length }, () => fill) as TupleOf<Length, Fill>;
expectTypeOf(fill(2, new Date())).toEqualTypeOf<[Date, Date]>();
