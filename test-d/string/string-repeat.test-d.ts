/* eslint-disable no-loss-of-precision -- the only way to write the infinities as types */
import { expectTypeOf } from 'expect-type';
import type { StringRepeat, Violation } from 'type-lattice';
import type { Times900 } from './support.js';

type BadCount<Count> = string & Violation<'count must be from 0 to 999,999', Count>;

expectTypeOf<StringRepeat<'ab', 0 | 1 | 3>>().toEqualTypeOf<'' | 'ab' | 'ababab'>();
expectTypeOf<StringRepeat<'a' | 'b', 2>>().toEqualTypeOf<'aa' | 'bb'>();
expectTypeOf<StringRepeat<'a', 2.9>>().toEqualTypeOf<'aa'>();
expectTypeOf<StringRepeat<'a', -0.5 | 1e-7>>().toEqualTypeOf<''>();
expectTypeOf<StringRepeat<'ab', 900>>().toEqualTypeOf<Times900<'ab'>>();
expectTypeOf<StringRepeat<'a', 810_000>>().toEqualTypeOf<Times900<Times900<'a'>>>();

expectTypeOf<StringRepeat<`/${string}`, 2>>().toEqualTypeOf<`/${string}/${string}`>();
expectTypeOf<StringRepeat<`${number}`, 1>>().toEqualTypeOf<`${number}`>();
expectTypeOf<StringRepeat<`${number}`, 2>>().toEqualTypeOf<string>();
expectTypeOf<StringRepeat<string, 0>>().toEqualTypeOf<''>();
expectTypeOf<StringRepeat<'a', number>>().toEqualTypeOf<string>();
expectTypeOf<StringRepeat<'', number>>().toEqualTypeOf<''>();
expectTypeOf<StringRepeat<any, 2>>().toEqualTypeOf<string>();
expectTypeOf<StringRepeat<any, 1>>().toEqualTypeOf<string>();
expectTypeOf<StringRepeat<any, number>>().toEqualTypeOf<string>();
expectTypeOf<StringRepeat<'a', any>>().toEqualTypeOf<string>();
expectTypeOf<StringRepeat<never, 2>>().toBeNever();
expectTypeOf<StringRepeat<'a', never>>().toBeNever();
// @ts-expect-error unknown is not a number
type OfUnknown = StringRepeat<'a', unknown>;

expectTypeOf<StringRepeat<'a', -1>>().toEqualTypeOf<BadCount<-1>>();
expectTypeOf<StringRepeat<'a', 1_000_000>>().toEqualTypeOf<BadCount<1_000_000>>();
expectTypeOf<StringRepeat<'a', 1e21>>().toEqualTypeOf<BadCount<1e21>>();
expectTypeOf<StringRepeat<'a', 1e999>>().toEqualTypeOf<BadCount<1e999>>();
