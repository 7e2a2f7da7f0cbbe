import { expectTypeOf } from 'expect-type';
import type { IsLiteral } from 'type-lattice';

enum Level {
  Low,
  High,
}
declare const token: unique symbol;
type Branded<T> = T & { readonly brand: 'Branded' };

expectTypeOf<IsLiteral<'' | 'toString' | 0 | 1 | -1.5 | 0n | 1n | true | typeof token>>().toEqualTypeOf<true>();
expectTypeOf<IsLiteral<Level>>().toEqualTypeOf<true>();
expectTypeOf<IsLiteral<Level.Low>>().toEqualTypeOf<true>();
expectTypeOf<IsLiteral<Branded<'a' | 0 | 1n | false>>>().toEqualTypeOf<true>();

expectTypeOf<IsLiteral<string | number | bigint | boolean | symbol>>().toEqualTypeOf<false>();
expectTypeOf<IsLiteral<Branded<string | number | bigint | boolean | symbol>>>().toEqualTypeOf<false>();
expectTypeOf<IsLiteral<`a${string}` | `${number}` | Uppercase<string>>>().toEqualTypeOf<false>();
expectTypeOf<IsLiteral<'a' | (string & {})>>().toEqualTypeOf<false>();
expectTypeOf<IsLiteral<1 | (number & {})>>().toEqualTypeOf<false>();
expectTypeOf<IsLiteral<null | undefined | {} | ['a']>>().toEqualTypeOf<false>();
expectTypeOf<IsLiteral<any>>().toEqualTypeOf<false>();
expectTypeOf<IsLiteral<never>>().toEqualTypeOf<false>();
expectTypeOf<IsLiteral<unknown>>().toEqualTypeOf<false>();

expectTypeOf<IsLiteral<'auto' | number>>().toEqualTypeOf<boolean>();
expectTypeOf<IsLiteral<1 | null>>().toEqualTypeOf<boolean>();
