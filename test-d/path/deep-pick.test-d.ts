import { expectTypeOf } from 'expect-type';
import type { DeepPick, Get, Paths, ValidPath, Violation } from 'type-lattice';
import { some } from '../support.js';
import type { Bosses199, Colour, HttpError, Json, Money, Page, secret, Staff } from './fixtures.js';

type AB = { a: 1; b: 2 };
type A = { a: 1 };

// Objects, with their modifiers.
expectTypeOf<DeepPick<{ x: AB; y: AB; z: 3 }, 'x.a' | 'y.b'>>().toEqualTypeOf<{ x: { a: 1 }; y: { b: 2 } }>();
expectTypeOf<DeepPick<{ x: AB; z: 3 }, 'x' | 'x.a'>>().toEqualTypeOf<{ x: AB }>();
expectTypeOf<DeepPick<{ readonly x?: { readonly a?: 1; b: 2 } }, 'x.a'>>().toEqualTypeOf<{
  readonly x?: { readonly a?: 1 };
}>();
expectTypeOf<DeepPick<{ x: AB | undefined; y: AB | null }, 'x.a' | 'y.a'>>().toEqualTypeOf<{
  x: { a: 1 } | undefined;
  y: { a: 1 } | null;
}>();
expectTypeOf<DeepPick<HttpError, 'message' | 'response.status'>>().toEqualTypeOf<{
  message: string;
  response: { status: number };
}>();

// Keys that are not plain strings.
expectTypeOf<DeepPick<{ 404: AB; 500: AB }, '404.a'>>().toEqualTypeOf<{ 404: { a: 1 } }>();
expectTypeOf<DeepPick<Record<Colour, AB>, 'red.a'>>().toEqualTypeOf<Record<Colour.Red, { a: 1 }>>();
expectTypeOf<DeepPick<{ 'x.a': 0; x: AB }, ['x.a']>>().toEqualTypeOf<{ 'x.a': 0 }>();
expectTypeOf<DeepPick<{ [secret]: AB; x: 0 }, [typeof secret, 'a']>>().toEqualTypeOf<{ [secret]: { a: 1 } }>();
expectTypeOf<DeepPick<{ a: 1; b: 2; c: 3 }, ['a' | 'b']>>().toEqualTypeOf<AB>();

// Unions.
type Shape = { kind: 'dot'; at: AB } | { kind: 'line'; to: AB };
expectTypeOf<DeepPick<Shape, 'kind' | 'at.a'>>().toEqualTypeOf<{ kind: 'dot'; at: { a: 1 } } | { kind: 'line' }>();
expectTypeOf<DeepPick<{ x: AB | string | Date }, 'x.a'>>().toEqualTypeOf<{ x: { a: 1 } | string | Date }>();

// Index signatures.
expectTypeOf<DeepPick<Record<string, AB>, `${string}.a`>>().toEqualTypeOf<{ [key: string]: { a: 1 } }>();
expectTypeOf<DeepPick<Record<string, AB>, 'x.a'>>().toEqualTypeOf<{ x?: { a: 1 } }>();
expectTypeOf<DeepPick<Record<number, AB>, '7.a'>>().toEqualTypeOf<{ 7?: { a: 1 } }>();
expectTypeOf<DeepPick<Record<string, AB>, `x-${string}.a`>>().toEqualTypeOf<{ [key: `x-${string}`]: { a: 1 } }>();
expectTypeOf<DeepPick<{ [key: string]: unknown; id: 1 }, 'id'>>().toEqualTypeOf<{ id: 1 }>();

// Arrays, tuples and collections.
expectTypeOf<DeepPick<AB[], `${number}.a`>>().toEqualTypeOf<{ a: 1 }[]>();
expectTypeOf<DeepPick<readonly AB[][], '0.0.a'>>().toEqualTypeOf<readonly { a: 1 }[][]>();
expectTypeOf<DeepPick<readonly [AB, AB, AB?], '0.a' | '2.b'>>().toEqualTypeOf<
  readonly [{ a: 1 }, unknown, { b: 2 }?]
>();
expectTypeOf<DeepPick<[AB, ...AB[]], '0.a' | '1.b'>>().toEqualTypeOf<[{ a: 1 }, ...{ b: 2 }[]]>();
expectTypeOf<DeepPick<[AB, ...AB[]], `${number}.a`>>().toEqualTypeOf<[A, ...A[]]>();
expectTypeOf<DeepPick<[...AB[], AB], `${number}.a`>>().toEqualTypeOf<[...A[], A]>();
expectTypeOf<DeepPick<Page<AB>, '0.a'>>().toEqualTypeOf<{ a: 1 }[]>();
expectTypeOf<DeepPick<Page<AB>, '0.a' | 'meta.total'>>().toEqualTypeOf<{ a: 1 }[] & { meta: { total: number } }>();
expectTypeOf<DeepPick<{ x: Map<1, AB> | Promise<AB> | AB }, 'x.a'>>().toEqualTypeOf<{
  x: Map<1, AB> | Promise<AB> | { a: 1 };
}>();

// Leaves.
expectTypeOf<DeepPick<{ x: Money | AB }, 'x.a', { leaf: Money }>>().toEqualTypeOf<{ x: Money | { a: 1 } }>();
// @ts-expect-error a path does not enter a leaf
export type IntoLeaf = DeepPick<{ x: Money }, 'x.cents', { leaf: Money }>;

// Recursion, and the limit.
expectTypeOf<DeepPick<Staff, 'boss.team.0.id'>>().toEqualTypeOf<{ boss?: { team: { id: number }[] } }>();
export const json: DeepPick<{ doc: Json }, 'doc.a.b'> = { doc: { a: { b: [1] } } };
expectTypeOf<Get<DeepPick<Staff, `${Bosses199}id`>, `${Bosses199}id`>>().toEqualTypeOf<number | undefined>();
// @ts-expect-error too many segments
export type TooLong = DeepPick<Staff, `${Bosses199}boss.id`>;

// Wrong paths and options.
// @ts-expect-error no such key
export type Typo = DeepPick<{ x: AB }, 'x.a' | 'x.c'>;
// @ts-expect-error any string may be wrong
export type Wide = DeepPick<AB, string>;
// @ts-expect-error misspelt
export type Misspelt = DeepPick<AB, 'a', { laef: Date }>;

// Generic code.
type Unchecked<T, Path extends string> = DeepPick<T, Path>;
export type Listed<T, Path extends Paths<T>> = DeepPick<T, Path>;
export type OfStaff<Path extends Paths<Staff>> = DeepPick<Staff, Path>;
type IdOf<T extends { id: unknown }> = DeepPick<T, 'id'>;
declare function pick<T, Path extends string>(from: T, ...paths: ValidPath<Path, T>[]): DeepPick<T, Path>;
expectTypeOf(pick(some<Staff>(), 'id', 'boss.id')).toEqualTypeOf<{ id: number; boss?: { id: number } }>();
expectTypeOf<IdOf<Staff>>().toEqualTypeOf<{ id: number }>();
expectTypeOf<Unchecked<AB, 'a' | 'c'>>().toEqualTypeOf<Violation<'no such key', 'c'>>();

// any, never and unknown.
expectTypeOf<DeepPick<any, 'a.b'>>().toBeAny();
expectTypeOf<DeepPick<{ a: any; b: unknown; c: never; d: 1 }, 'a.x' | 'b' | 'c'>>().toEqualTypeOf<{
  a: any;
  b: unknown;
  c: never;
}>();
expectTypeOf<DeepPick<AB, never>>().toEqualTypeOf<{}>();
expectTypeOf<DeepPick<AB, any>>().toEqualTypeOf<Violation<'not a path', any>>();
expectTypeOf<Unchecked<never, 'a'>>().toEqualTypeOf<Violation<'no such key', 'a'>>();
expectTypeOf<Unchecked<unknown, 'a'>>().toEqualTypeOf<Violation<'no such key', 'a'>>();
