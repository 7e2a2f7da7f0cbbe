import { expectTypeOf } from 'expect-type';
import type { Get, Paths, Violation } from 'type-lattice';
import type { Json, Money, Page, Staff } from './fixtures.js';

type Leaves<T> = Paths<T, { leavesOnly: true }>;
type Bracketed<T> = Paths<T, { bracketNotation: true }>;

// A path is listed if its value may have no paths of its own. A `?` alone does not make it so.
expectTypeOf<Leaves<{ a?: { b: 1 }; c: { d: 1 } | null; e?: 1 }>>().toEqualTypeOf<'a.b' | 'c' | 'c.d' | 'e'>();
expectTypeOf<Leaves<{ a: {}; b: []; c: unknown; d: never; e: Date }>>().toEqualTypeOf<'a' | 'b' | 'c' | 'd' | 'e'>();
expectTypeOf<Leaves<{ a: { b: 1 } } | { a: 1 }>>().toEqualTypeOf<'a' | 'a.b'>();
expectTypeOf<Leaves<{ a: 1[]; b: [1, ...{ c: 1 }[]] }>>().toEqualTypeOf<`a.${number}` | 'b.0' | `b.${number}.c`>();
expectTypeOf<Leaves<{ a: Record<string, { b: 1 }> }>>().toEqualTypeOf<`a.${string}.b`>();
expectTypeOf<Leaves<{ a: any }>>().toEqualTypeOf<'a' | `a.${string}`>();
expectTypeOf<Paths<{ a: Money }, { leavesOnly: true; leaf: Money }>>().toEqualTypeOf<'a'>();
expectTypeOf<Paths<{ a: { b: { c: 1 } } }, { leavesOnly: true; depth: 2 }>>().toEqualTypeOf<'a.b'>();
expectTypeOf<Paths<{ a: { b: 1 } }, { leavesOnly: false; bracketNotation: false }>>().toEqualTypeOf<'a' | 'a.b'>();

// Brackets.
expectTypeOf<Bracketed<{ a: [{ b: 1 }]; 1: { '2': 1 } }>>().toEqualTypeOf<'a' | 'a[0]' | 'a[0].b' | '[1]' | '[1][2]'>();
expectTypeOf<Bracketed<1[][]>>().toEqualTypeOf<`[${number}]` | `[${number}][${number}]`>();
expectTypeOf<Bracketed<{ a: Record<string, 1> | 1[] }>>().toEqualTypeOf<'a' | `a.${string}` | `a[${number}]`>();
export const underAny: Bracketed<{ a: any }>[] = ['a.b', 'a[0]', 'a[0].b'];
// @ts-expect-error an index is written in brackets
export const dotted: Bracketed<Staff> = 'team.0';
// @ts-expect-error not a switch
export type Worded = Paths<Staff, { leavesOnly: 'yes' }>;

// Every path listed has a value.
type Sample = { staff: Staff; doc: Json; page: Page<[1]>; 'a[b]': [1]; byId: Record<string, 1[]>; '': [1] };
type Refused<Options> = Extract<Get<Sample, Paths<Sample, Options>>, Violation>;
expectTypeOf<Refused<{ depth: 4; leavesOnly: true }>>().toBeNever();
expectTypeOf<Refused<{ depth: 4; bracketNotation: true }>>().toBeNever();
expectTypeOf<Refused<{ depth: 4; leavesOnly: true; bracketNotation: true }>>().toBeNever();

// Without `strict`, only what the type says may be missing.
type Loosely<T, Path extends string> = Get<T, Path, { strict: false }>;
expectTypeOf<Loosely<Record<string, { a: 1 }[]>, 'x[0].a'>>().toEqualTypeOf<1>();
expectTypeOf<Loosely<[1, ...2[]], '5'>>().toEqualTypeOf<2>();
expectTypeOf<Loosely<{ a?: 1[] }, 'a.0'>>().toEqualTypeOf<1 | undefined>();
expectTypeOf<Loosely<[1?], '0'>>().toEqualTypeOf<1 | undefined>();
expectTypeOf<Loosely<{ a: 1 } | { b: 2 }, 'a'>>().toEqualTypeOf<1 | undefined>();
expectTypeOf<Loosely<[1], '1'>>().toEqualTypeOf<Violation<'no such key', '1'>>();
expectTypeOf<Get<1[], '0', { strict: true }>>().toEqualTypeOf<1 | undefined>();
expectTypeOf<Get<1[], '0', { strict: boolean }>>().toEqualTypeOf<1 | undefined>();
// @ts-expect-error not a switch
export type Strictly = Get<1[], '0', { strict: 'no' }>;
