import { expectTypeOf } from 'expect-type';
import type { LiteralToPrimitive, Primitive, Tagged } from 'type-lattice';

enum Level {
  Low,
}
declare const secret: unique symbol;

expectTypeOf<LiteralToPrimitive<'a' | 1n | true | typeof secret | null | undefined>>().toEqualTypeOf<
  string | bigint | boolean | symbol | null | undefined
>();
expectTypeOf<LiteralToPrimitive<Level | Tagged<`a${string}`, 'Id'> | { a: 1 }>>().toEqualTypeOf<number | string>();
expectTypeOf<LiteralToPrimitive<any>>().toEqualTypeOf<Primitive>();
expectTypeOf<LiteralToPrimitive<never>>().toBeNever();
expectTypeOf<LiteralToPrimitive<unknown>>().toBeNever();
