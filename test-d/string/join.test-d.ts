import { expectTypeOf } from 'expect-type';
import type { Join, Split, Violation } from 'type-lattice';
import type { Times300 } from './support.js';

expectTypeOf<Join<[], '.'>>().toEqualTypeOf<''>();
expectTypeOf<Join<['a'], '.'>>().toEqualTypeOf<'a'>();
expectTypeOf<Join<readonly ['é', '😀'], ''>>().toEqualTypeOf<'é😀'>();
expectTypeOf<Join<[1, true, 2n, null, undefined, -1.5], '.'>>().toEqualTypeOf<'1.true.2...-1.5'>();
expectTypeOf<Join<['a' | 'b', 'c' | null], '.'>>().toEqualTypeOf<'a.c' | 'a.' | 'b.c' | 'b.'>();
expectTypeOf<Join<['a'] | ['b', 'c'], '.'>>().toEqualTypeOf<'a' | 'b.c'>();
expectTypeOf<Join<[1, 2, 3, 4, 5], '.' | '-'>>().toEqualTypeOf<'1.2.3.4.5' | '1-2-3-4-5'>();
expectTypeOf<Join<[string, number], '.'>>().toEqualTypeOf<`${string}.${number}`>();
expectTypeOf<Join<['a', 'b'], string>>().toEqualTypeOf<`a${string}b`>();

// An optional or a rest element may be absent.
expectTypeOf<Join<['a', 'b'?], '.'>>().toEqualTypeOf<'a' | 'a.' | 'a.b'>();
expectTypeOf<Join<[1, 2, 3, 4, 5?], '.'>>().toEqualTypeOf<'1.2.3.4' | '1.2.3.4.' | '1.2.3.4.5'>();
expectTypeOf<Join<['a', ...string[]], '.'>>().toEqualTypeOf<'a' | `a.${string}`>();
expectTypeOf<Join<readonly [...string[], 'z'], '.'>>().toEqualTypeOf<'z' | `${string}.z`>();
expectTypeOf<Join<['a', ...1[], 'z'], '.'>>().toEqualTypeOf<'a.z' | `a.${string}.z`>();
expectTypeOf<Join<'a'[], '.'>>().toEqualTypeOf<string>();

expectTypeOf<Join<any, '.'>>().toEqualTypeOf<string>();
expectTypeOf<Join<[any, 'a'], '.'>>().toEqualTypeOf<`${string}.a`>();
expectTypeOf<Join<never, '.'>>().toBeNever();
// @ts-expect-error unknown is not a list
type OfUnknown = Join<unknown, '.'>;
// @ts-expect-error an object has no known text
type OfObjects = Join<[{ id: 1 }], '.'>;

type Longest = Split<Times300<'abc'>, ''>;
expectTypeOf<Join<Longest, ''>>().toEqualTypeOf<Times300<'abc'>>();
expectTypeOf<Join<[...Longest, 'd'], ''>>().toEqualTypeOf<string & Violation<'can join at most 900 items', 901>>();
