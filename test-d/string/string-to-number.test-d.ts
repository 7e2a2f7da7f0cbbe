/* eslint-disable no-loss-of-precision -- the only way to write the infinities as types */
import { expectTypeOf } from 'expect-type';
import type { StringToNumber } from 'type-lattice';
import type { Branded } from './support.js';

expectTypeOf<StringToNumber<'0' | '-12.5' | '1e+21' | '1e-7'>>().toEqualTypeOf<0 | -12.5 | 1e21 | 1e-7>();
expectTypeOf<StringToNumber<'Infinity'>>().toEqualTypeOf<1e999>();
expectTypeOf<StringToNumber<'-Infinity'>>().toEqualTypeOf<-1e999>();
expectTypeOf<StringToNumber<'404' | 'default'>>().toEqualTypeOf<404>();
expectTypeOf<StringToNumber<'' | ' 1' | '1.50' | '01' | '0x10' | '1_000' | '1e3' | '-0' | 'NaN' | '1n'>>().toBeNever();
expectTypeOf<StringToNumber<string>>().toEqualTypeOf<number>();
expectTypeOf<StringToNumber<`${bigint}`>>().toEqualTypeOf<number>();
expectTypeOf<StringToNumber<Branded<string>>>().toEqualTypeOf<number>();
expectTypeOf<StringToNumber<any>>().toEqualTypeOf<number>();
expectTypeOf<StringToNumber<never>>().toBeNever();
// @ts-expect-error unknown is not a string
type OfUnknown = StringToNumber<unknown>;
