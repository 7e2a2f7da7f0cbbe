/* eslint-disable no-loss-of-precision -- the only way to write the infinities as types */
import { expectTypeOf } from 'expect-type';
import type { IsInteger, Tagged } from 'type-lattice';

enum Level {
  Low,
  High,
}

expectTypeOf<IsInteger<0 | -3 | 0x10 | 1.0 | 1.5e21>>().toEqualTypeOf<true>();
expectTypeOf<IsInteger<1n | bigint>>().toEqualTypeOf<true>();
expectTypeOf<IsInteger<Level>>().toEqualTypeOf<true>();
expectTypeOf<IsInteger<Tagged<1, 'Count'>>>().toEqualTypeOf<true>();
expectTypeOf<IsInteger<0.5 | 1e-7 | 1e999 | -1e999>>().toEqualTypeOf<false>();
expectTypeOf<IsInteger<Tagged<0.5, 'Share'>>>().toEqualTypeOf<false>();
expectTypeOf<IsInteger<number>>().toEqualTypeOf<false>();
expectTypeOf<IsInteger<'1' | null | [1]>>().toEqualTypeOf<false>();
expectTypeOf<IsInteger<1 | 1.5>>().toEqualTypeOf<boolean>();
expectTypeOf<IsInteger<any>>().toEqualTypeOf<boolean>();
expectTypeOf<IsInteger<never>>().toBeNever();
expectTypeOf<IsInteger<unknown>>().toEqualTypeOf<false>();
expectTypeOf<IsInteger<{ kind: 1 } & { kind: 2 }>>().toBeNever();
