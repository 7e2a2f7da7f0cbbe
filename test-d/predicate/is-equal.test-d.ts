import { expectTypeOf } from 'expect-type';
import type { IsEqual } from 'type-lattice';

expectTypeOf<IsEqual<any, any>>().toEqualTypeOf<true>();
expectTypeOf<IsEqual<never, never>>().toEqualTypeOf<true>();
expectTypeOf<IsEqual<unknown, unknown>>().toEqualTypeOf<true>();
expectTypeOf<IsEqual<any, unknown>>().toEqualTypeOf<false>();
expectTypeOf<IsEqual<any, never>>().toEqualTypeOf<false>();
expectTypeOf<IsEqual<never, unknown>>().toEqualTypeOf<false>();
expectTypeOf<IsEqual<unknown, {}>>().toEqualTypeOf<false>();
expectTypeOf<IsEqual<[any], [never]>>().toEqualTypeOf<false>();
expectTypeOf<IsEqual<0, never>>().toEqualTypeOf<false>();
expectTypeOf<IsEqual<null, undefined>>().toEqualTypeOf<false>();

// A union is compared whole, in any order.
expectTypeOf<IsEqual<0 | 1, 1 | 0>>().toEqualTypeOf<true>();
expectTypeOf<IsEqual<0 | 1, 1>>().toEqualTypeOf<false>();
expectTypeOf<IsEqual<boolean, true>>().toEqualTypeOf<false>();

// A member that is written twice counts once.
expectTypeOf<IsEqual<{ a: 1 } | { a: 1 }, { a: 1 }>>().toEqualTypeOf<true>();
expectTypeOf<IsEqual<{ a: 1 } & { a: 1 }, { a: 1 }>>().toEqualTypeOf<true>();

// Assignability in both directions is not enough.
expectTypeOf<IsEqual<{ a: 1 }, { readonly a: 1 }>>().toEqualTypeOf<false>();
expectTypeOf<IsEqual<{ a: 1 }, { a: 1; b?: 2 }>>().toEqualTypeOf<false>();
expectTypeOf<IsEqual<{ a: any }, { a: 1 }>>().toEqualTypeOf<false>();
expectTypeOf<IsEqual<{ a: 1 } & { b: 2 }, { a: 1; b: 2 }>>().toEqualTypeOf<false>();

// It waits for a type argument.
type IsOne<T extends number> = IsEqual<T, 1>;
expectTypeOf<IsOne<1>>().toEqualTypeOf<true>();
expectTypeOf<IsOne<number>>().toEqualTypeOf<false>();
expectTypeOf<IsOne<any>>().toEqualTypeOf<false>();
