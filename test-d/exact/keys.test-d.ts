import { expectTypeOf } from 'expect-type';
import type { Promisable, Tagged, Without } from 'type-lattice';
import type { A, AZ, Verdict } from './verdict.js';

// Each spelling of a key is that key.
enum Column {
  Title = 'title',
}
enum Status {
  Ok = 200,
}
type Room = Tagged<string, 'Room'>;
expectTypeOf<Verdict<{ title: A }, Record<Column, A>>>().toEqualTypeOf<'exact'>();
expectTypeOf<Verdict<{ title: AZ }, Record<Column, A>>>().toEqualTypeOf<'z'>();
expectTypeOf<Verdict<{ title: 1; y: 1 }, Record<Column, 1>>>().toEqualTypeOf<'y'>();
expectTypeOf<Verdict<Record<Column, AZ>, { title: A }>>().toEqualTypeOf<'z'>();
expectTypeOf<Verdict<{ '200': AZ }, Record<Status, A>>>().toEqualTypeOf<'z'>();
expectTypeOf<Verdict<Record<Status, AZ>, { 200: A }>>().toEqualTypeOf<'z'>();
expectTypeOf<Verdict<Record<Status, A>, { '200': A }>>().toEqualTypeOf<'exact'>();
expectTypeOf<Verdict<Record<number, 1>, Partial<Record<Status, 1>>>>().toEqualTypeOf<number>();
expectTypeOf<Verdict<Record<Room, AZ>, Record<Room, A>>>().toEqualTypeOf<'z'>();
expectTypeOf<Verdict<Record<Room, { a: 1 }>, Record<string, A>>>().toEqualTypeOf<'exact'>();
expectTypeOf<Verdict<{ '0': AZ }, Record<number, A>>>().toEqualTypeOf<'z'>();
expectTypeOf<Verdict<Record<`x${string}`, 1>, { x1?: 1 }>>().toEqualTypeOf<`x${string}`>();
expectTypeOf<Verdict<{ a: 1; z?: any }, A>>().toEqualTypeOf<'z'>();

// A tag is no key.
expectTypeOf<Verdict<Tagged<A, 'Id'>, A>>().toEqualTypeOf<'exact'>();
expectTypeOf<Verdict<Tagged<AZ, 'Id'>, A>>().toEqualTypeOf<'z'>();
expectTypeOf<Verdict<Tagged<Tagged<A, 'Id'>, 'Checked'>, Tagged<A, 'Id'>>>().toEqualTypeOf<'exact'>();
expectTypeOf<Verdict<Tagged<A[], 'List'>, A[]>>().toEqualTypeOf<'exact'>();
expectTypeOf<Verdict<Tagged<[AZ, A], 'Pair'>, [AZ, A]>>().toEqualTypeOf<'exact'>();
expectTypeOf<Verdict<Tagged<[A, AZ], 'Pair'>, Tagged<[A, A], 'Pair'>>>().toEqualTypeOf<'z'>();

// A built-in that speaks a protocol has no extra key, and what it holds is checked.
expectTypeOf<Verdict<A[] | Set<A> | Generator<A> | readonly [A], Iterable<A>>>().toEqualTypeOf<'exact'>();
expectTypeOf<Verdict<Map<1, A>, Iterable<[1, A]>>>().toEqualTypeOf<'exact'>();
expectTypeOf<Verdict<Headers | URLSearchParams, Iterable<[string, string]>>>().toEqualTypeOf<'exact'>();
expectTypeOf<Verdict<Uint8Array | number[], ArrayLike<number>>>().toEqualTypeOf<'exact'>();
expectTypeOf<Verdict<Promise<A>, Promisable<A>>>().toEqualTypeOf<'exact'>();
expectTypeOf<Verdict<AsyncGenerator<A>, AsyncIterable<A>>>().toEqualTypeOf<'exact'>();
expectTypeOf<Verdict<Generator<A>, Iterator<A>>>().toEqualTypeOf<'exact'>();
expectTypeOf<Verdict<Set<AZ>, Iterable<A>>>().toEqualTypeOf<'z'>();
expectTypeOf<Verdict<Map<1, AZ>, Iterable<[1, A]>>>().toEqualTypeOf<'z'>();
expectTypeOf<Verdict<AZ[], ArrayLike<A>>>().toEqualTypeOf<'z'>();
expectTypeOf<Verdict<Promise<AZ>, Promisable<A>>>().toEqualTypeOf<'z'>();
expectTypeOf<Verdict<AsyncGenerator<AZ>, AsyncIterable<A>>>().toEqualTypeOf<'z'>();
expectTypeOf<Verdict<Generator<AZ>, Iterator<A>>>().toEqualTypeOf<'z'>();
expectTypeOf<Verdict<A[] & { z: 1 }, Iterable<A>>>().toEqualTypeOf<'z'>();
expectTypeOf<Verdict<{ [Symbol.iterator](): Iterator<A>; z(): 1 }, Iterable<A>>>().toEqualTypeOf<'z'>();
expectTypeOf<Verdict<{ p: any }, { p: Iterable<1> }>>().not.toEqualTypeOf<'exact'>();

// Data whose keys are named like a protocol's is none.
expectTypeOf<Verdict<{ next: AZ; size: 1 }, { next: A; size: number }>>().toEqualTypeOf<'z'>();
expectTypeOf<Verdict<{ length: 1; z: 1 }, { length: number }>>().toEqualTypeOf<'z'>();

// `Without` forbids keys and lifts no restriction, unless it is the whole shape.
expectTypeOf<Verdict<A, A & Without<{ id: 1 }>>>().toEqualTypeOf<'exact'>();
expectTypeOf<Verdict<AZ, A & Without<{ id: 1 }>>>().toEqualTypeOf<'z'>();
expectTypeOf<Verdict<{ p: AZ[] }, { p: (A & Without<{ id: 1 }>)[] }>>().toEqualTypeOf<'z'>();
expectTypeOf<Verdict<AZ, Without<{ id: 1 }>>>().toEqualTypeOf<'exact'>();

// A value whose own type has a `Without` has no more keys for it.
type Anonymous<T> = T & Without<{ id: 1 }>;
expectTypeOf<Verdict<Anonymous<A>, Anonymous<A>>>().toEqualTypeOf<'exact'>();
expectTypeOf<Verdict<{ p: Anonymous<A>; q: Anonymous<{ r: A }> }, { p: A; q: { r: A } }>>().toEqualTypeOf<'exact'>();
expectTypeOf<Verdict<Anonymous<AZ>, Anonymous<A>>>().toEqualTypeOf<'z'>();
expectTypeOf<Verdict<Without<{ id: 1 }>, { id?: never }>>().toEqualTypeOf<string | symbol>();

// A list's own members, and a primitive beside a flat shape.
expectTypeOf<Verdict<A[] & { z?: 1 }, A[]>>().toEqualTypeOf<'z'>();
expectTypeOf<Verdict<A[] & { own?: { p: AZ } }, A[] & { own?: { p: A } }>>().toEqualTypeOf<'z'>();
expectTypeOf<
  Verdict<{ p: A | string; q: A[] | string }, { p: A | string; q: A[] | string; r?: 1 }>
>().toEqualTypeOf<'exact'>();
