import { expectTypeOf } from 'expect-type';
import type { Includes, TupleOf } from 'type-lattice';

expectTypeOf<Includes<readonly ['a', 'b'], 'b'>>().toEqualTypeOf<true>();
expectTypeOf<Includes<['a', 'b'], 'c'>>().toEqualTypeOf<false>();
expectTypeOf<Includes<['a', 'b'], 'a' | 'b'>>().toEqualTypeOf<false>();
expectTypeOf<Includes<['a' | 'b', string], 'a'>>().toEqualTypeOf<false>();
expectTypeOf<Includes<[{ a: 1 }], { readonly a: 1 }>>().toEqualTypeOf<false>();
expectTypeOf<Includes<[boolean], boolean>>().toEqualTypeOf<true>();
expectTypeOf<Includes<[null], undefined>>().toEqualTypeOf<false>();
expectTypeOf<Includes<[], undefined>>().toEqualTypeOf<false>();
expectTypeOf<Includes<['a'] | ['b'], 'a'>>().toEqualTypeOf<boolean>();
expectTypeOf<Includes<[...TupleOf<1500, 0>, 1], 1>>().toEqualTypeOf<true>();

// A value may lack an optional or a rest element.
expectTypeOf<Includes<[1, 2?], 1>>().toEqualTypeOf<true>();
expectTypeOf<Includes<[1, 2?], 2>>().toEqualTypeOf<boolean>();
expectTypeOf<Includes<[1, 2?], 3>>().toEqualTypeOf<false>();
expectTypeOf<Includes<[1, ...2[], 3, 4], 3>>().toEqualTypeOf<true>();
expectTypeOf<Includes<[1, ...2[], 3], 2>>().toEqualTypeOf<boolean>();
expectTypeOf<Includes<1[], 1>>().toEqualTypeOf<boolean>();
expectTypeOf<Includes<(1 | undefined)[], 1>>().toEqualTypeOf<false>();
expectTypeOf<Includes<(1 | undefined)[], 1 | undefined>>().toEqualTypeOf<boolean>();

expectTypeOf<Includes<[any, unknown], 1>>().toEqualTypeOf<false>();
expectTypeOf<Includes<[1, any], any>>().toEqualTypeOf<true>();
expectTypeOf<Includes<[1, never], never>>().toEqualTypeOf<true>();
expectTypeOf<Includes<[1], never>>().toEqualTypeOf<false>();
expectTypeOf<Includes<[unknown], unknown>>().toEqualTypeOf<true>();
expectTypeOf<Includes<any, 1>>().toEqualTypeOf<boolean>();
expectTypeOf<Includes<never, 1>>().toBeNever();
// @ts-expect-error unknown is not a list
type OfUnknown = Includes<unknown, 1>;
