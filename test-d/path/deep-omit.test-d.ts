import { expectTypeOf } from 'expect-type';
import type { DeepOmit, Get, ValidPath, Violation } from 'type-lattice';
import { some } from '../support.js';
import type { Bosses199, Colour, HttpError, Json, Money, Page, secret, Staff } from './fixtures.js';

type AB = { a: 1; b: 2 };
type B = { b: 2 };

// Objects, with their modifiers.
expectTypeOf<DeepOmit<{ x: AB; y: AB; z: 3 }, 'x.a' | 'z'>>().toEqualTypeOf<{ x: { b: 2 }; y: AB }>();
expectTypeOf<DeepOmit<{ x: AB; z: 3 }, 'x' | 'x.a'>>().toEqualTypeOf<{ z: 3 }>();
expectTypeOf<DeepOmit<{ readonly x?: { readonly a?: 1; b: 2 } }, 'x.b'>>().toEqualTypeOf<{
  readonly x?: { readonly a?: 1 };
}>();
expectTypeOf<DeepOmit<{ x: AB | undefined; y: AB | null }, 'x.a' | 'y.a'>>().toEqualTypeOf<{
  x: { b: 2 } | undefined;
  y: { b: 2 } | null;
}>();
expectTypeOf<DeepOmit<HttpError, 'response.body'>['response']>().toEqualTypeOf<{ status: number }>();

// What no path goes through keeps its identity.
declare class Vault {
  private key: string;
  size: number;
}
expectTypeOf<DeepOmit<{ x: AB | Vault; y: Vault }, 'x.a'>>().toEqualTypeOf<{ x: { b: 2 } | Vault; y: Vault }>();

// Keys that are not plain strings.
expectTypeOf<DeepOmit<{ 404: AB; 500: AB }, '404.a' | [500]>>().toEqualTypeOf<{ 404: { b: 2 } }>();
expectTypeOf<DeepOmit<Record<Colour, AB>, 'red'>>().toEqualTypeOf<Record<Colour.Blue, AB>>();
expectTypeOf<DeepOmit<{ 'x.a': 0; x: AB }, ['x.a']>>().toEqualTypeOf<{ x: AB }>();
expectTypeOf<DeepOmit<{ [secret]: AB; x: 0 }, [typeof secret, 'a']>>().toEqualTypeOf<{ [secret]: { b: 2 }; x: 0 }>();
expectTypeOf<DeepOmit<{ a: 1; b: 2; c: 3 }, ['a' | 'b']>>().toEqualTypeOf<{ c: 3 }>();
expectTypeOf<DeepOmit<AB | { c: 3; d: 4 }, ['a' | 'c']>>().toEqualTypeOf<{ b: 2 } | { d: 4 }>();

// Unions.
type Shape = { kind: 'dot'; at: AB } | { kind: 'line'; to: AB };
expectTypeOf<DeepOmit<Shape, 'at.a'>>().toEqualTypeOf<{ kind: 'dot'; at: { b: 2 } } | { kind: 'line'; to: AB }>();

// Index signatures.
expectTypeOf<DeepOmit<Record<string, AB>, `${string}.a`>>().toEqualTypeOf<{ [key: string]: { b: 2 } }>();
expectTypeOf<DeepOmit<Record<string, AB>, 'x.a'>>().toEqualTypeOf<{ [key: string]: { b: 2 } }>();
expectTypeOf<DeepOmit<Record<string, AB>, 'x'>>().toEqualTypeOf<{ [key: string]: AB }>();
expectTypeOf<DeepOmit<{ [key: string]: AB; x: AB; y: AB }, 'x.a' | 'y'>['z']>().toEqualTypeOf<AB>();
expectTypeOf<DeepOmit<{ [key: string]: unknown; id: 1; pin: 2 }, 'pin'>>().toEqualTypeOf<{
  [key: string]: unknown;
  id: 1;
}>();
expectTypeOf<DeepOmit<{ id: 1; [key: `x-${string}`]: 2 }, `x-${string}`>>().toEqualTypeOf<{ id: 1 }>();
expectTypeOf<DeepOmit<Record<string, AB> | { x: AB }, `${string}.a`>>().toEqualTypeOf<
  { [key: string]: { b: 2 } } | { x: { b: 2 } }
>();

// Arrays, tuples and collections.
expectTypeOf<DeepOmit<AB[], `${number}.a`>>().toEqualTypeOf<{ b: 2 }[]>();
expectTypeOf<DeepOmit<readonly AB[][], '0.0.a'>>().toEqualTypeOf<readonly { b: 2 }[][]>();
expectTypeOf<DeepOmit<AB[], '0'>>().toEqualTypeOf<AB[]>();
expectTypeOf<DeepOmit<AB[], `${number}`>>().toEqualTypeOf<unknown[]>();
expectTypeOf<DeepOmit<readonly [AB, AB, AB?], '1' | '2.b'>>().toEqualTypeOf<readonly [AB, unknown, { a: 1 }?]>();
expectTypeOf<DeepOmit<[AB, ...AB[]], '0.a'>>().toEqualTypeOf<[{ b: 2 }, ...AB[]]>();
expectTypeOf<DeepOmit<[AB, ...AB[]], `${number}.a`>>().toEqualTypeOf<[B, ...B[]]>();
expectTypeOf<DeepOmit<[...AB[], AB], `${number}.a`>>().toEqualTypeOf<[...B[], B]>();
expectTypeOf<DeepOmit<Page<AB>, '0.a' | 'meta.next'>>().toEqualTypeOf<{ b: 2 }[] & { meta: { total: number } }>();
expectTypeOf<DeepOmit<{ x: Set<AB> | AB; y: Map<1, AB> }, 'x.a'>>().toEqualTypeOf<{
  x: Set<AB> | { b: 2 };
  y: Map<1, AB>;
}>();

// Leaves.
expectTypeOf<DeepOmit<{ x: Money | { cents: 1; b: 2 } }, 'x.cents', { leaf: Money }>>().toEqualTypeOf<{
  x: Money | { b: 2 };
}>();
// @ts-expect-error a path does not enter a leaf
export type IntoLeaf = DeepOmit<{ due: Date }, 'due.getTime'>;

// Recursion, and the limit.
expectTypeOf<DeepOmit<Staff, 'boss.team'>>().toEqualTypeOf<{
  id: number;
  boss?: { id: number; boss?: Staff };
  team: Staff[];
}>();
export const json: DeepOmit<{ doc: Json }, 'doc.a.b'> = { doc: { a: { c: [1] } } };
expectTypeOf<Get<DeepOmit<Staff, `${Bosses199}id`>, `${Bosses199}id`>>().toEqualTypeOf<
  Violation<'no such key', 'id'>
>();
// @ts-expect-error too many segments
export type TooLong = DeepOmit<Staff, `${Bosses199}boss.id`>;

// Wrong paths and options.
// @ts-expect-error no such key
export type Typo = DeepOmit<{ x: AB }, 'x.a' | 'x.c'>;
// @ts-expect-error misspelt
export type Misspelt = DeepOmit<AB, 'a', { laef: Date }>;

// Generic code.
type Unchecked<T, Path extends string> = DeepOmit<T, Path>;
declare function omit<T, Path extends string>(from: T, ...paths: ValidPath<Path, T>[]): DeepOmit<T, Path>;
expectTypeOf(omit(some<{ x: AB; y: 1 }>(), 'x.a', 'y')).toEqualTypeOf<{ x: { b: 2 } }>();
expectTypeOf<Unchecked<AB, 'a' | 'c'>>().toEqualTypeOf<Violation<'no such key', 'c'>>();

// any, never and unknown.
expectTypeOf<DeepOmit<any, 'a.b'>>().toBeAny();
expectTypeOf<DeepOmit<{ a: any; b: unknown; c: never; d: 1 }, 'a.x' | 'd'>>().toEqualTypeOf<{
  a: any;
  b: unknown;
  c: never;
}>();
expectTypeOf<DeepOmit<AB, never>>().toEqualTypeOf<AB>();
expectTypeOf<DeepOmit<AB, any>>().toEqualTypeOf<Violation<'not a path', any>>();
expectTypeOf<Unchecked<never, 'a'>>().toEqualTypeOf<Violation<'no such key', 'a'>>();
expectTypeOf<Unchecked<unknown, 'a'>>().toEqualTypeOf<Violation<'no such key', 'a'>>();
