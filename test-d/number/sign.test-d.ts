/* eslint-disable no-loss-of-precision -- the only way to write the infinities as types */
import { expectTypeOf } from 'expect-type';
import type { Absolute, Negative, NonNegative, NonNegativeInteger, Tagged } from 'type-lattice';
import { some } from '../support.js';
import type { Branded } from '../string/support.js';

enum Step {
  Back = -1,
  Stay = 0,
  On = 1,
}
type Metres<N> = Tagged<Tagged<N, 'Metres'>, 'Checked'>;

expectTypeOf<Absolute<-1.5 | 0 | 2>>().toEqualTypeOf<1.5 | 0 | 2>();
expectTypeOf<Absolute<-1e-7 | -1e21>>().toEqualTypeOf<1e-7 | 1e21>();
expectTypeOf<Absolute<-1e999>>().toEqualTypeOf<1e999>();
expectTypeOf<Absolute<-9_007_199_254_740_993n | 1n>>().toEqualTypeOf<9_007_199_254_740_993n | 1n>();
expectTypeOf<Absolute<Step.Back>>().toEqualTypeOf<1>();
expectTypeOf<Absolute<Metres<-2> | Branded<-3n>>>().toEqualTypeOf<2 | 3n>();
expectTypeOf<Absolute<Metres<number> | bigint>>().toEqualTypeOf<Metres<number> | bigint>();
expectTypeOf<Absolute<any>>().toBeAny();
expectTypeOf<Absolute<never>>().toBeNever();

expectTypeOf<Negative<-1e999 | -1e-7 | 0 | 1e-7 | -1n | 0n>>().toEqualTypeOf<-1e999 | -1e-7 | -1n>();
expectTypeOf<Negative<Step>>().toEqualTypeOf<Step.Back>();
expectTypeOf<Negative<Metres<-1 | 1>>>().toEqualTypeOf<Metres<-1>>();
expectTypeOf<Negative<number | bigint>>().toBeNever();
expectTypeOf<Negative<any>>().toBeNever();
expectTypeOf<Negative<never>>().toBeNever();

expectTypeOf<NonNegative<-1 | 0 | 1e-7 | -1n | 0n>>().toEqualTypeOf<0 | 1e-7 | 0n>();
expectTypeOf<NonNegative<Step>>().toEqualTypeOf<Step.Stay | Step.On>();
expectTypeOf<NonNegative<Metres<-1 | 1>>>().toEqualTypeOf<Metres<1>>();
expectTypeOf<NonNegative<number | bigint>>().toEqualTypeOf<number | bigint>();
expectTypeOf<NonNegative<any>>().toBeAny();
expectTypeOf<NonNegative<never>>().toBeNever();

expectTypeOf<NonNegativeInteger<-1 | 0 | 1.5 | 1e-7 | 1e21 | 1e999>>().toEqualTypeOf<0 | 1e21>();
expectTypeOf<NonNegativeInteger<Metres<-1 | 0.5 | 1>>>().toEqualTypeOf<Metres<1>>();
expectTypeOf<NonNegativeInteger<number>>().toBeNever();
expectTypeOf<NonNegativeInteger<any>>().toBeNever();
expectTypeOf<NonNegativeInteger<never>>().toBeNever();
// @ts-expect-error unknown is not a number
type OfUnknown = Absolute<unknown> | Negative<0>;
// @ts-expect-error a bigint is no number
type OfBigint = NonNegativeInteger<1n>;

declare function take<N extends number>(count: NonNegativeInteger<N>): N;
expectTypeOf(take(2)).toEqualTypeOf<2>();
// @ts-expect-error it is negative
take(-2);
// @ts-expect-error it may have a fraction
take(some<1 | 1.5>());
// @ts-expect-error it is not known
take(some<number>());
