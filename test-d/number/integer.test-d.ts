/* eslint-disable no-loss-of-precision -- 1e999 is how a type spells Infinity */
import { expectTypeOf } from 'expect-type';
import type { InRange, Integer, Violation } from 'type-lattice';
import { some } from '../support.js';
import type { Computed, Level, Metres, Ratio } from './fixtures.js';

declare function whole<N extends number & Integer<N>>(value: N): N;
expectTypeOf(whole(-3)).toEqualTypeOf<-3>();
whole(-0);
whole(1.5e21);
whole(some<Level>());
whole(some<Metres<4>>());
// @ts-expect-error a fraction
whole(1e-7);
// @ts-expect-error not finite
whole(1e999);
// @ts-expect-error not known to be an integer
whole(some<Metres>());
// @ts-expect-error not known to be an integer
whole(some<Computed>());
// @ts-expect-error not known to be an integer
whole(some<any>());

// As the only bound.
declare function repeat<N extends Integer<N>>(times: N): void;
repeat(3);
// @ts-expect-error not a number
repeat('3');

expectTypeOf<Integer<1 | 2>>().toEqualTypeOf<unknown>();
expectTypeOf<Integer<1 | 2.5>>().toEqualTypeOf<Violation<'must be an integer', 2.5>>();
expectTypeOf<Integer<Ratio>>().toEqualTypeOf<Violation<'must be an integer', Ratio.Half>>();

// `number`, `any`, `never` and `unknown`.
expectTypeOf<Integer<number>>().toEqualTypeOf<Violation<'not known to be an integer', number>>();
expectTypeOf<Integer<any>>().toEqualTypeOf<never>();
expectTypeOf<Integer<never>>().toEqualTypeOf<unknown>();
expectTypeOf<Integer<unknown>>().toEqualTypeOf<number & Violation<'must be a number', unknown>>();

// A generic caller forwards the constraint by repeating it, alone or among others.
function byte<N extends number & Integer<N> & InRange<N, 0, 255>>(value: N) {
  return whole(value);
}
expectTypeOf(byte(255)).toEqualTypeOf<255>();
function unchecked<N extends number>(value: N) {
  // @ts-expect-error not forwarded
  whole(value);
}
