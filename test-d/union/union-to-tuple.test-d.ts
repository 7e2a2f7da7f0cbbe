import { expectTypeOf } from 'expect-type';
import type { IntRange, UnionToTuple } from 'type-lattice';

type Contents<Union> =
  UnionToTuple<Union> extends infer List extends unknown[] ? [List['length'], List[number]] : never;

expectTypeOf<UnionToTuple<'a'>>().toEqualTypeOf<['a']>();
expectTypeOf<Contents<boolean | null | void>>().toEqualTypeOf<[4, boolean | null | void]>();
expectTypeOf<Contents<{ a: 1 } | { a: 1 }>>().toEqualTypeOf<[1, { a: 1 }]>();

// No member is lost to a supertype, within one batch or across two.
type Nested = { a: 1 } | { a: 1; b: 2 } | { readonly a: 1 };
expectTypeOf<Contents<Nested>>().toEqualTypeOf<[3, Nested]>();
expectTypeOf<Contents<IntRange<0, 40> | (number & {})>[0]>().toEqualTypeOf<41>();

expectTypeOf<Contents<IntRange<0, 16>>>().toEqualTypeOf<[16, IntRange<0, 16>]>();
expectTypeOf<Contents<IntRange<0, 17>>>().toEqualTypeOf<[17, IntRange<0, 17>]>();
expectTypeOf<Contents<IntRange<0, 200>>>().toEqualTypeOf<[200, IntRange<0, 200>]>();

expectTypeOf<UnionToTuple<any>>().toEqualTypeOf<[any]>();
expectTypeOf<UnionToTuple<never>>().toEqualTypeOf<[]>();
expectTypeOf<UnionToTuple<unknown>>().toEqualTypeOf<[unknown]>();

// A large union is split by initials, which not every member has.
type Mixed = IntRange<0, 40> | `${IntRange<0, 20>}px` | `${string}em` | '' | null | { a: 1 };
expectTypeOf<Contents<Mixed>>().toEqualTypeOf<[64, Mixed]>();
