import { expectTypeOf } from 'expect-type';
import type { AllUnionFields, SharedUnionFields, Tagged } from 'type-lattice';

declare const secret: unique symbol;
type Pair = { a: 1; readonly b: 2; c?: 1 } | { a?: 2; b: 3; readonly d: 1 };

expectTypeOf<SharedUnionFields<Pair>>().toEqualTypeOf<{ a?: 1 | 2; readonly b: 2 | 3 }>();
expectTypeOf<AllUnionFields<Pair>>().toEqualTypeOf<{ a?: 1 | 2; readonly b: 2 | 3; c?: 1; readonly d?: 1 }>();
expectTypeOf<AllUnionFields<{ a: 1; b?: never } | { a?: never; b: 2 }>>().toEqualTypeOf<{ a?: 1; b?: 2 }>();
expectTypeOf<AllUnionFields<{ [secret]: 1; toString: 2 } | { a: 3 }>>().toEqualTypeOf<{
  [secret]?: 1;
  toString?: 2;
  a?: 3;
}>();

// What is no record stays.
type Others = string | null | 1[] | Map<1, 2> | Set<1> | Date | Promise<1> | (() => void);
expectTypeOf<SharedUnionFields<{ a: 1; b: 1 } | { a: 2 } | Others>>().toEqualTypeOf<{ a: 1 | 2 } | Others>();
expectTypeOf<AllUnionFields<Others>>().toEqualTypeOf<Others>();

// Index signatures, spellings and tags.
expectTypeOf<AllUnionFields<{ a: 1 } | Record<number, 2>>>().toEqualTypeOf<{ [key: number]: 2 | undefined; a?: 1 }>();
expectTypeOf<
  SharedUnionFields<{ [key: string]: unknown; a: 1 } | { [key: string]: unknown; a: 2 }>['a']
>().toEqualTypeOf<1 | 2>();
expectTypeOf<SharedUnionFields<{ 200: 1 } | { '200': 2 }>[200]>().toEqualTypeOf<1 | 2>();
expectTypeOf<AllUnionFields<Tagged<{ a: 1 }, 'A'> | { a: 2 }>>().toEqualTypeOf<{ a: 1 | 2 }>();

expectTypeOf<SharedUnionFields<any>>().toBeAny();
expectTypeOf<AllUnionFields<any>>().toBeAny();
expectTypeOf<SharedUnionFields<never> | AllUnionFields<never>>().toBeNever();
expectTypeOf<[SharedUnionFields<unknown>, AllUnionFields<unknown>]>().toEqualTypeOf<[unknown, unknown]>();
