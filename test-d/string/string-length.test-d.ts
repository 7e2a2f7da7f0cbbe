import { expectTypeOf } from 'expect-type';
import type { StringLength, StringRepeat, Violation } from 'type-lattice';
import type { Branded } from './support.js';

expectTypeOf<StringLength<''>>().toEqualTypeOf<0>();
expectTypeOf<StringLength<'123456789' | '1234567890' | '12345678901'>>().toEqualTypeOf<9 | 10 | 11>();
expectTypeOf<StringLength<'é😀𠮷'>>().toEqualTypeOf<3>();
expectTypeOf<StringLength<string>>().toEqualTypeOf<number>();
expectTypeOf<StringLength<`a${string}`>>().toEqualTypeOf<number>();
expectTypeOf<StringLength<Branded<string>>>().toEqualTypeOf<number>();
expectTypeOf<StringLength<any>>().toEqualTypeOf<number>();
expectTypeOf<StringLength<never>>().toBeNever();
// @ts-expect-error unknown is not a string
type OfUnknown = StringLength<unknown>;

expectTypeOf<StringLength<StringRepeat<'a', 8999>>>().toEqualTypeOf<8999>();
expectTypeOf<StringLength<StringRepeat<'a', 9000>>>().toEqualTypeOf<
  number & Violation<'text is too long to count', string>
>();
