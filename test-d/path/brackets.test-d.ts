import { expectTypeOf } from 'expect-type';
import type { DeepOmit, DeepPick, Get, ValidPath, Violation } from 'type-lattice';
import { some } from '../support.js';
import type { Json, Ten } from './fixtures.js';

type NoKey<Key> = Violation<'no such key', Key>;
type AB = { a: 1; b: 2 };
type Order = { lines: AB[]; pair: [AB, [3]]; 404: AB; 'db.port': { tls: 4 } };

// Indexes and keys.
expectTypeOf<Get<Order, 'lines[0].a'>>().toEqualTypeOf<1 | undefined>();
expectTypeOf<Get<Order, `lines[${number}].a`>>().toEqualTypeOf<1 | undefined>();
expectTypeOf<Get<Order, 'pair[1][0]' | 'pair.1[0]' | 'pair[1].0' | 'pair.[1][0]'>>().toEqualTypeOf<3>();
expectTypeOf<Get<Order, '[404][a]'>>().toEqualTypeOf<1>();
expectTypeOf<Get<[[1]], '[0][0]'>>().toEqualTypeOf<1>();
expectTypeOf<Get<Order, '["db.port"].tls' | "['db.port']['tls']">>().toEqualTypeOf<4>();
expectTypeOf<Get<{ a?: AB[] | null }, 'a[0].b'>>().toEqualTypeOf<2 | undefined>();
expectTypeOf<Get<Json, 'a[0].b[1]'>>().toEqualTypeOf<Json | undefined>();
expectTypeOf<Get<{ a: any }, 'a[0].b'>>().toBeAny();
expectTypeOf<Get<Order, 'pair[2]'>>().toEqualTypeOf<NoKey<'2'>>();
expectTypeOf<Get<Order, 'liens[0].a'>>().toEqualTypeOf<NoKey<'liens'>>();
expectTypeOf<Get<Order, 'lines[]'>>().toEqualTypeOf<NoKey<'[]'>>();
expectTypeOf<Get<Order, 'lines[0'>>().toEqualTypeOf<NoKey<'lines[0'>>();
expectTypeOf<Get<Order, 'lines[0]a'>>().toEqualTypeOf<NoKey<'[0]a'>>();
expectTypeOf<Get<{ a: unknown }, 'a[0]'>>().toEqualTypeOf<NoKey<'0'>>();

// A key that holds brackets.
type Query = { 'ids[]': [1]; 'page[size]'?: AB; 'a[0]': 'key'; a: ['index', 'second'] };
expectTypeOf<Get<Query, 'ids[]'>>().toEqualTypeOf<[1]>();
expectTypeOf<Get<Query, 'ids[][0]'>>().toEqualTypeOf<1>();
expectTypeOf<Get<Query, 'page[size].a'>>().toEqualTypeOf<1 | undefined>();
expectTypeOf<Get<Query, 'a[0]' | 'a[1]'>>().toEqualTypeOf<'key' | 'second'>();
expectTypeOf<Get<{ '[id]': { '[...slug]': 1; '[tab]': 2 } }, '[id].[tab]'>>().toEqualTypeOf<2>();
expectTypeOf<Get<{ a: [1] }, ['a[0]']>>().toEqualTypeOf<NoKey<'a[0]'>>();
expectTypeOf<Get<Record<string, [1]>, 'a[0]'>>().toEqualTypeOf<1 | undefined>();
expectTypeOf<Get<Record<string, [1]>, `${string}[0]`>>().toEqualTypeOf<1 | undefined>();
expectTypeOf<Get<Record<string, [1]>, 'a[]' | 'a[b]'>>().toEqualTypeOf<[1] | undefined>();
expectTypeOf<Get<Record<`sort[${string}]`, 1>, 'sort[name]'>>().toEqualTypeOf<1 | undefined>();
expectTypeOf<keyof DeepOmit<Query, 'a[0]' | 'ids[]'>>().toEqualTypeOf<'page[size]' | 'a'>();
expectTypeOf<DeepPick<Query, 'page[size].a'>>().toEqualTypeOf<{ 'page[size]'?: { a: 1 } }>();

// The other types read them alike.
expectTypeOf<DeepPick<Order, 'lines[0].a' | 'pair[0].b'>>().toEqualTypeOf<DeepPick<Order, 'lines.0.a' | 'pair.0.b'>>();
expectTypeOf<DeepOmit<Order, `lines[${number}].a`>['lines']>().toEqualTypeOf<{ b: 2 }[]>();
// @ts-expect-error no such key
export type Typo = DeepOmit<Order, 'lines[0].c'>;

declare function read<T, Path extends string>(from: T, path: ValidPath<Path, T>): Get<T, Path>;
expectTypeOf(read(some<Order>(), `lines[${some<number>()}].b`)).toEqualTypeOf<2 | undefined>();
// @ts-expect-error no such position
read(some<Order>(), 'pair[2]');

// What was possible is spelled as the path was.
type Hints<Path> = Exclude<ValidPath<Path, Order>, Violation>;
expectTypeOf<Hints<'lines[0].c'>>().toEqualTypeOf<'lines[0].a' | 'lines[0].b'>();
expectTypeOf<Hints<'pair[2].a'>>().toEqualTypeOf<'pair[0]' | 'pair[1]'>();
expectTypeOf<Hints<'[404]["c"]'>>().toEqualTypeOf<'[404]["a"]' | '[404]["b"]'>();

// The limit.
type Nest = Nest[];
type Indexes200 = Ten<Ten<'[0][0]'>>;
expectTypeOf<Get<Nest, Indexes200>>().toEqualTypeOf<Nest | undefined>();
expectTypeOf<Get<Nest, Ten<Indexes200>>>().toEqualTypeOf<Violation<'too many segments, the limit is', 200>>();
