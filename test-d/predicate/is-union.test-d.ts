import { expectTypeOf } from 'expect-type';
import type { IsUnion } from 'type-lattice';

enum Level {
  Low,
  High,
}

expectTypeOf<IsUnion<'a' | 'b'>>().toEqualTypeOf<true>();
expectTypeOf<IsUnion<boolean>>().toEqualTypeOf<true>();
expectTypeOf<IsUnion<string | undefined>>().toEqualTypeOf<true>();
expectTypeOf<IsUnion<Level>>().toEqualTypeOf<true>();
expectTypeOf<IsUnion<Level.Low>>().toEqualTypeOf<false>();
expectTypeOf<IsUnion<'a' | string>>().toEqualTypeOf<false>();
expectTypeOf<IsUnion<[1 | 2]>>().toEqualTypeOf<false>();
expectTypeOf<IsUnion<any>>().toEqualTypeOf<false>();
expectTypeOf<IsUnion<never>>().toEqualTypeOf<false>();
expectTypeOf<IsUnion<unknown>>().toEqualTypeOf<false>();

// A member may be a supertype of the others.
expectTypeOf<IsUnion<{ a: 1 } | { a: 1; b: 2 }>>().toEqualTypeOf<true>();
expectTypeOf<IsUnion<{ a: 1 } | { readonly a: 1 }>>().toEqualTypeOf<true>();
expectTypeOf<IsUnion<'a' | (string & {})>>().toEqualTypeOf<true>();
expectTypeOf<IsUnion<{ a: 1 } | { a: 1 }>>().toEqualTypeOf<false>();
