import { expectTypeOf } from 'expect-type';
import type { DeepSetNonNullable, DeepSetOptional, DeepSetRequired, Violation } from 'type-lattice';
import type { Money, Page, secret, Staff } from './fixtures.js';

type Loose = { a?: 1 | null; readonly b?: 2 };
type Firm = { a: 1 | null; readonly b?: 2 };
type AB = { a: 1; readonly b: 2 };
type MaybeA = { a?: 1; readonly b: 2 };

// Only the last key changes.
expectTypeOf<DeepSetRequired<{ x?: Loose | null }, 'x.a'>>().toEqualTypeOf<{ x?: Firm | null }>();
expectTypeOf<DeepSetRequired<{ x?: Loose; y?: Loose }, 'x' | 'x.a'>>().toEqualTypeOf<{ x: Firm; y?: Loose }>();
expectTypeOf<DeepSetRequired<{ x: Loose }, 'x.b'>>().toEqualTypeOf<{ x: { a?: 1 | null; readonly b: 2 } }>();
expectTypeOf<DeepSetRequired<{ x: 1 | undefined }, 'x'>>().toEqualTypeOf<{ x: 1 | undefined }>();
expectTypeOf<DeepSetOptional<{ x: AB; y: AB }, 'x.a'>>().toEqualTypeOf<{ x: MaybeA; y: AB }>();
expectTypeOf<DeepSetOptional<{ readonly x: AB }, 'x' | 'x.a'>>().toEqualTypeOf<{ readonly x?: MaybeA }>();
expectTypeOf<DeepSetNonNullable<{ x: Loose | null }, 'x.a'>>().toEqualTypeOf<{ x: { a?: 1; readonly b?: 2 } | null }>();
expectTypeOf<DeepSetNonNullable<{ x: Firm | undefined }, 'x' | 'x.a'>>().toEqualTypeOf<{
  x: { a: 1; readonly b?: 2 };
}>();

// A union at the end of a path stays as it is (type-fest#1037), and one on the way is taken member by member.
type Size = { w: 1 } | { width: 1 };
expectTypeOf<DeepSetRequired<{ size?: Size }, 'size'>>().toEqualTypeOf<{ size: Size }>();
expectTypeOf<DeepSetRequired<{ x: Loose | Size | Date }, 'x.a'>>().toEqualTypeOf<{ x: Firm | Size | Date }>();
expectTypeOf<DeepSetOptional<AB | Size, 'a' | 'w'>>().toEqualTypeOf<MaybeA | { w?: 1 } | { width: 1 }>();

// Arrays.
expectTypeOf<DeepSetRequired<readonly Loose[], `${number}.a`>>().toEqualTypeOf<readonly Firm[]>();
expectTypeOf<DeepSetRequired<{ x?: Loose[] }, 'x[0].a'>>().toEqualTypeOf<{ x?: Firm[] }>();
expectTypeOf<DeepSetOptional<AB[], `${number}.a`>>().toEqualTypeOf<MaybeA[]>();
expectTypeOf<DeepSetOptional<AB[], `${number}`>>().toEqualTypeOf<AB[]>();
expectTypeOf<DeepSetNonNullable<(1 | null)[], `${number}`>>().toEqualTypeOf<1[]>();
expectTypeOf<DeepSetNonNullable<(1 | null)[], '0'>>().toEqualTypeOf<(1 | null)[]>();
expectTypeOf<DeepSetNonNullable<({ a: 1 | null } | null)[], `${number}` | `${number}.a`>>().toEqualTypeOf<{ a: 1 }[]>();
expectTypeOf<DeepSetRequired<Page<1>, 'meta.next'>>().toEqualTypeOf<1[] & { meta: { total: number; next: string } }>();

// Tuples (type-fest#1026), with a rest too (type-fest#1117, type-fest#1494).
expectTypeOf<DeepSetRequired<{ x: [1?, 2?, 3?] }, 'x.0' | 'x.1'>>().toEqualTypeOf<{ x: [1, 2, 3?] }>();
expectTypeOf<DeepSetRequired<[1?, 2?], '1'>>().toEqualTypeOf<[1?, 2?]>();
expectTypeOf<DeepSetRequired<readonly [Loose?], '0' | '0.a'>>().toEqualTypeOf<readonly [Firm]>();
expectTypeOf<DeepSetRequired<[Loose, ...Loose[]], `${number}.a`>>().toEqualTypeOf<[Firm, ...Firm[]]>();
expectTypeOf<DeepSetOptional<readonly [1, 2, 3], '1'>>().toEqualTypeOf<readonly [1, 2?, 3?]>();
expectTypeOf<DeepSetOptional<[1, 2, ...3[]], '1'>>().toEqualTypeOf<[1, 2?, ...3[]]>();
expectTypeOf<DeepSetOptional<[1, 2?], '1'>>().toEqualTypeOf<[1, 2?]>();
expectTypeOf<DeepSetOptional<[1, ...2[], 3], '0'>>().toEqualTypeOf<[1, ...2[], 3] | []>();
expectTypeOf<DeepSetNonNullable<[1 | null, (2 | null)?], '1'>>().toEqualTypeOf<[1 | null, 2?]>();
expectTypeOf<DeepSetNonNullable<[1 | null, ...(2 | null)[]], `${number}`>>().toEqualTypeOf<[1, ...2[]]>();
expectTypeOf<DeepSetNonNullable<[1 | null, ...(2 | null)[]], '0'>>().toEqualTypeOf<[1, ...(2 | null)[]]>();

// Index signatures and symbols.
expectTypeOf<DeepSetRequired<Record<string, Loose>, `${string}.a`>>().toEqualTypeOf<{ [key: string]: Firm }>();
expectTypeOf<DeepSetRequired<Record<string, 1>, 'x'>>().toEqualTypeOf<{ [key: string]: 1; x: 1 }>();
expectTypeOf<DeepSetRequired<{ [key: string]: unknown; a?: 1 }, 'a'>>().toEqualTypeOf<{
  [key: string]: unknown;
  a: 1;
}>();
expectTypeOf<DeepSetOptional<{ [key: string]: unknown; a: 1 }, 'a' | 'x'>>().toEqualTypeOf<{
  [key: string]: unknown;
  a?: 1;
}>();
expectTypeOf<DeepSetNonNullable<{ x: Record<string, 1 | null> }, `x.${string}`>>().toEqualTypeOf<{
  x: { [key: string]: 1 };
}>();
expectTypeOf<DeepSetNonNullable<Record<string, 1 | null>, 'x'>>().toEqualTypeOf<{ [key: string]: 1 | null }>();
expectTypeOf<DeepSetRequired<{ [secret]?: 1 }, [typeof secret]>>().toEqualTypeOf<{ [secret]: 1 }>();

// Leaves and recursion.
expectTypeOf<DeepSetRequired<{ due?: Date }, 'due'>>().toEqualTypeOf<{ due: Date }>();
expectTypeOf<DeepSetRequired<Staff, 'boss' | 'boss.boss'>['boss']['boss']>().toEqualTypeOf<Staff>();
// @ts-expect-error a path does not enter a leaf
export type IntoLeaf = DeepSetOptional<{ x: Money }, 'x.cents', { leaf: Money }>;

// Wrong paths.
// @ts-expect-error no such key
export type RequiredTypo = DeepSetRequired<{ x: AB }, 'x.c'>;
// @ts-expect-error no such key
export type OptionalTypo = DeepSetOptional<{ x: AB }, 'x.c'>;
// @ts-expect-error no such key
export type NonNullableTypo = DeepSetNonNullable<{ x: AB }, 'x.c'>;

// any, never and unknown.
type Each<T, Path extends string> = [DeepSetRequired<T, Path>, DeepSetOptional<T, Path>, DeepSetNonNullable<T, Path>];
type Thrice<T> = [T, T, T];
expectTypeOf<Each<any, 'a.b'>>().toEqualTypeOf<Thrice<any>>();
expectTypeOf<Each<{ a: any }, 'a.b'>[number]['a']>().toBeAny();
expectTypeOf<Each<AB, never>>().toEqualTypeOf<Thrice<AB>>();
expectTypeOf<Each<AB, any>>().toEqualTypeOf<Thrice<Violation<'not a path', any>>>();
expectTypeOf<Each<never, 'a'>>().toEqualTypeOf<Thrice<Violation<'no such key', 'a'>>>();
expectTypeOf<Each<unknown, 'a'>>().toEqualTypeOf<Thrice<Violation<'no such key', 'a'>>>();
expectTypeOf<DeepSetNonNullable<{ a: unknown; b: any; c: null }, 'a' | 'b' | 'c'>>().toEqualTypeOf<{
  a: {};
  b: any;
  c: never;
}>();
