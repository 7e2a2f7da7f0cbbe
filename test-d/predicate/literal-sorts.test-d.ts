import { expectTypeOf } from 'expect-type';
import type { IsLiteral, IsNumericLiteral, IsStringLiteral, LiteralUnion, Tagged } from 'type-lattice';

enum Level {
  Low,
}
enum Colour {
  Red = 'red',
}
type Answers<T> = [text: IsStringLiteral<T>, numeric: IsNumericLiteral<T>];

expectTypeOf<Answers<'' | 'aA' | Colour>>().toEqualTypeOf<[true, false]>();
expectTypeOf<Answers<0 | 1n | Level>>().toEqualTypeOf<[false, true]>();
expectTypeOf<Answers<Tagged<'a' | 'b', 'Id'>>>().toEqualTypeOf<[true, false]>();
expectTypeOf<Answers<'a' | 1>>().toEqualTypeOf<[boolean, boolean]>();
expectTypeOf<Answers<'a' | `${number}px` | 1 | bigint>>().toEqualTypeOf<[boolean, boolean]>();
expectTypeOf<Answers<`${string}abc` | Uppercase<string> | Tagged<number, 'Id'> | true>>().toEqualTypeOf<
  [false, false]
>();
expectTypeOf<Answers<LiteralUnion<'a' | 1, string | number>>>().toEqualTypeOf<[false, false]>();
expectTypeOf<Answers<any> | Answers<never> | Answers<unknown>>().toEqualTypeOf<[false, false]>();

// A wide member covers the literals beside it, with a tag too.
expectTypeOf<IsLiteral<Tagged<LiteralUnion<'serif', string>, 'Font'>>>().toEqualTypeOf<false>();
expectTypeOf<IsStringLiteral<'a' | Tagged<string, 'Id'>>>().toEqualTypeOf<false>();
