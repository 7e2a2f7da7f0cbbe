/* eslint-disable no-loss-of-precision -- 1e999 is how a type spells Infinity */
import { expectTypeOf } from 'expect-type';
import type { Divide, InRange, IntClosedRange, Violation } from 'type-lattice';
import { some } from '../support.js';
import { Ratio, type Level, type Metres } from './fixtures.js';

declare function unit<N extends number & InRange<N, 0, 1>>(value: N): N;
expectTypeOf(unit(0.25)).toEqualTypeOf<0.25>();
unit(-0);
unit(1);
unit(1e-7);
unit(Ratio.Half);
unit(some<Ratio>());
unit(some<Metres<0.5>>());
// @ts-expect-error above
unit(1.0000000000000002);
// @ts-expect-error below
unit(-5e-324);
// @ts-expect-error a member is outside
unit(some<Level>());
// @ts-expect-error not known to be inside
unit(some<Metres>());
// @ts-expect-error not known to be inside
unit(NaN);
// @ts-expect-error not known to be inside
unit(some<any>());

// As the only bound, and on the parameter.
declare function percent<N extends InRange<N, 0, 100>>(value: N): void;
percent(50);
// @ts-expect-error above
percent(101);
declare function negative<N extends number>(value: N & InRange<N, -1e999, -1>): void;
negative(-1e21);
// @ts-expect-error above
negative(-0.5);

// The message has the bounds, and the detail has the members at fault.
expectTypeOf<InRange<5, 5, 5>>().toEqualTypeOf<unknown>();
expectTypeOf<InRange<-1 | 0.5 | 2, 0, 1>>().toEqualTypeOf<Violation<'must be between 0 and 1', -1 | 2>>();
expectTypeOf<InRange<IntClosedRange<-12, 101>, -10.5, 99.5>>().toEqualTypeOf<
  Violation<'must be between -10.5 and 99.5', -12 | -11 | 100 | 101>
>();
expectTypeOf<InRange<1e999, 0, 1e308>>().toEqualTypeOf<Violation<'must be between 0 and 1e+308', 1e999>>();

// Bounds.
expectTypeOf<InRange<0, Level.Low, Metres<3>>>().toEqualTypeOf<unknown>();
expectTypeOf<InRange<3, 0 | 2, 5 | 9>>().toEqualTypeOf<unknown>();
expectTypeOf<InRange<7, 0, 5 | 9>>().toEqualTypeOf<
  Violation<'must be between 0 and 5' | 'must be between 0 and 9', 7>
>();
expectTypeOf<InRange<5, 10, 1>>().toEqualTypeOf<Violation<'minimum is above maximum', [10, 1]>>();
expectTypeOf<InRange<5, 0, Divide<1, 0>>>().toEqualTypeOf<Violation<'division by zero', [1, '/', 0]>>();
type BadBound<Bound> = Violation<'bound must be a number literal', Bound>;
expectTypeOf<InRange<5, 0, number>>().toEqualTypeOf<BadBound<number>>();
expectTypeOf<InRange<5, Metres, 9>>().toEqualTypeOf<BadBound<Metres>>();
expectTypeOf<InRange<5, any, 9>>().toEqualTypeOf<BadBound<any>>();
expectTypeOf<InRange<5, 0, never>>().toEqualTypeOf<BadBound<never>>();

// `number`, `any`, `never` and `unknown`.
expectTypeOf<InRange<number, 0, 1>>().toEqualTypeOf<Violation<'not known to be between 0 and 1', number>>();
expectTypeOf<InRange<any, 0, 1>>().toEqualTypeOf<never>();
expectTypeOf<InRange<any, 1, 0>>().toEqualTypeOf<never>();
expectTypeOf<InRange<never, 0, 1>>().toEqualTypeOf<unknown>();
expectTypeOf<InRange<unknown, 0, 1>>().toEqualTypeOf<number & Violation<'must be a number', unknown>>();

// A generic caller forwards the constraint by repeating it.
function forwards<N extends number & InRange<N, 0, 1>>(value: N, other: number) {
  unit(value);
  // @ts-expect-error another number
  unit(other);
}
function wider<N extends number & InRange<N, 0, 10>>(value: N) {
  // @ts-expect-error other bounds
  unit(value);
}

// Bounds that are inferred too.
declare function within<N extends number & InRange<N, Min, Max>, Min extends number, Max extends number>(
  value: N,
  min: Min,
  max: Max,
): void;
within(1, 0, 2);
// @ts-expect-error above
within(3, 0, 2);
