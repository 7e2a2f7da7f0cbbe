import { expectTypeOf } from 'expect-type';
import type { Spread } from 'type-lattice';

expectTypeOf<Spread<{ a: 1; b: 1; c?: 1; d?: 1; e: 1 }, { a: 2; b?: 2; c?: 2; d: 2; f?: 2 }>>().toEqualTypeOf<{
  a: 2;
  b: 1 | 2;
  c?: 1 | 2;
  d: 2;
  e: 1;
  f?: 2;
}>();
expectTypeOf<Spread<{ a: 1 }, { a: 2 | undefined }>>().toEqualTypeOf<{ a: 2 | undefined }>();
expectTypeOf<Spread<{ a: 1 } | { b: 1 }, { a?: 2 } | undefined>>().toEqualTypeOf<
  { a: 1 | 2 } | { a: 1 } | { b: 1; a?: 2 } | { b: 1 }
>();
expectTypeOf<Spread<null, { a: 1 }>>().toEqualTypeOf<{ a: 1 }>();
expectTypeOf<Spread<{ 0: 1 }, { '0'?: 2 }>[0]>().toEqualTypeOf<1 | 2>();

// An index signature may hold any key, and need hold none.
expectTypeOf<Spread<{ a: 1 }, Record<string, 2>>['a']>().toEqualTypeOf<1 | 2>();
expectTypeOf<Spread<Record<string, 1>, { a?: 2 }>['a']>().toEqualTypeOf<1 | 2 | undefined>();
expectTypeOf<Spread<Record<string, 1>, Record<string, 2>>>().toEqualTypeOf<{ [key: string]: 1 | 2 }>();

expectTypeOf<Spread<readonly [1, 2], 3[]>>().toEqualTypeOf<(1 | 2 | 3)[]>();
// @ts-expect-error a primitive
type OfText = Spread<string, {}>;

expectTypeOf<Spread<any, { a: 1 }>>().toBeAny();
expectTypeOf<Spread<{ a: 1 }, never>>().toBeNever();
// @ts-expect-error may be no object
type OfUnknown = Spread<unknown, {}>;

// Where every key of `Second` is optional, an array is still an object, and a dictionary still takes numbers.
expectTypeOf<Spread<1[], { length?: '' }>['length']>().toEqualTypeOf<number | ''>();
expectTypeOf<keyof Spread<Record<string, 1>, { a?: 2 }>>().toEqualTypeOf<string | number>();
