import { expectTypeOf } from 'expect-type';
import type { DeepMerge, DeepPartial } from 'type-lattice';
import { some } from '../support.js';
import type { Json, Money, Sku, Staff, token } from './fixtures.js';

type X = { x: 1 };
type Y = { y: 2 };
type XY = { x: 1; y: 2 };

expectTypeOf<DeepMerge<{ a: { b: X; c: 1 }; d: 1 }, { a: { b: Y; c: 2 }; e: 2 }>>().toEqualTypeOf<{
  a: { b: XY; c: 2 };
  d: 1;
  e: 2;
}>();
expectTypeOf<DeepMerge<{ [token]: X; 1: X }, { [token]: Y; 1: Y }>>().toEqualTypeOf<{ [token]: XY; 1: XY }>();
expectTypeOf<DeepMerge<{ 1: X }, { '1': Y }>[1]>().toEqualTypeOf<XY>();
expectTypeOf<DeepMerge<X, {}>>().toEqualTypeOf<X>();
expectTypeOf<DeepMerge<{}, Y>>().toEqualTypeOf<Y>();
expectTypeOf<DeepMerge<{ toString: X }, { valueOf: Y }>>().toEqualTypeOf<{ toString: X; valueOf: Y }>();

// Anything but two objects is replaced.
type Replaced<Base, Override> = DeepMerge<{ a: Base }, { a: Override }>['a'];
expectTypeOf<Replaced<X, null>>().toEqualTypeOf<null>();
expectTypeOf<Replaced<X, undefined>>().toEqualTypeOf<undefined>();
expectTypeOf<Replaced<X, Sku>>().toEqualTypeOf<Sku>();
expectTypeOf<Replaced<X, Date>>().toEqualTypeOf<Date>();
expectTypeOf<Replaced<Date, Y>>().toEqualTypeOf<Y>();
expectTypeOf<Replaced<X[], Y[]>>().toEqualTypeOf<Y[]>();
expectTypeOf<Replaced<[X, X], readonly [Y]>>().toEqualTypeOf<readonly [Y]>();
expectTypeOf<Replaced<X[], Y>>().toEqualTypeOf<Y>();
expectTypeOf<Replaced<Map<1, X>, Map<1, Y>>>().toEqualTypeOf<Map<1, Y>>();
expectTypeOf<Replaced<Promise<X>, Promise<Y>>>().toEqualTypeOf<Promise<Y>>();
expectTypeOf<DeepMerge<{ a: X }, { a: Money }, { leaf: Money }>>().toEqualTypeOf<{ a: Money }>();

// Unions merge member by member.
expectTypeOf<DeepMerge<X | { z: 3 }, Y>>().toEqualTypeOf<XY | { z: 3; y: 2 }>();
expectTypeOf<DeepMerge<{ a: X | null }, { a: Y }>>().toEqualTypeOf<{ a: XY | Y }>();
expectTypeOf<DeepMerge<{ a: X }, { a: Y | false }>>().toEqualTypeOf<{ a: XY | false }>();

type Digit = 0 | 1 | 2 | 3 | 4 | 5 | 6 | 7 | 8 | 9;
type Code = `${Digit}${Digit}${Digit}`;
true satisfies DeepMerge<{ a: `a${Code}` }, { a?: `b${Code}` }>['a'] extends `${'a' | 'b'}${Code}` ? true : false;

// The side that wins says whether a key is readonly.
expectTypeOf<
  DeepMerge<{ readonly a: 1; b: 1; readonly c: 1; d: 1 }, { a: 2; readonly b: 2; readonly e: 2 }>
>().toEqualTypeOf<{ a: 2; readonly b: 2; readonly c: 1; d: 1; readonly e: 2 }>();

// Either side may be absent.
expectTypeOf<DeepMerge<{ a: 1 }, { a?: 2 }>>().toEqualTypeOf<{ a: 1 | 2 }>();
expectTypeOf<DeepMerge<{ a?: 1 }, { a: 2 }>>().toEqualTypeOf<{ a: 2 }>();
expectTypeOf<DeepMerge<{ a?: 1; b?: 1 }, { a?: 2; c?: 2 }>>().toEqualTypeOf<{ a?: 1 | 2; b?: 1; c?: 2 }>();
expectTypeOf<DeepMerge<{ a: 1 | undefined }, { a?: 2 }>>().toEqualTypeOf<{ a: 1 | 2 | undefined }>();
expectTypeOf<DeepMerge<{ a: 1 }, { a?: never }>>().toEqualTypeOf<{ a: 1 }>();
expectTypeOf<DeepMerge<{ a: X }, { a?: { x: 3; y: 2 } }>>().toEqualTypeOf<{ a: { x: 1 | 3; y?: 2 } }>();
expectTypeOf<DeepMerge<{ a?: X }, { a: Y }>>().toEqualTypeOf<{ a: { x?: 1; y: 2 } }>();
expectTypeOf<DeepMerge<{ a?: X }, { a?: XY }>>().toEqualTypeOf<{ a?: { x: 1; y?: 2 } }>();
expectTypeOf<DeepMerge<{ a: { b: X } }, { a?: { b: Y } }>>().toEqualTypeOf<{ a: { b: { x: 1; y?: 2 } } }>();
expectTypeOf<DeepMerge<{ a: X }, { a?: null }>>().toEqualTypeOf<{ a: X | null }>();

// So may any key of an index signature.
expectTypeOf<DeepMerge<Record<string, 1>, Record<string, 2>>>().toEqualTypeOf<{ [key: string]: 1 | 2 }>();
expectTypeOf<DeepMerge<{ a: 1 }, Record<string, 2>>['a']>().toEqualTypeOf<1 | 2>();
expectTypeOf<DeepMerge<{ a: 1 }, Record<string, 2>>[string]>().toEqualTypeOf<2>();
expectTypeOf<DeepMerge<Record<string, 1>, { a: 2 }>['a']>().toEqualTypeOf<2>();
expectTypeOf<DeepMerge<Record<string, X>, { a: Y }>['a']>().toEqualTypeOf<{ x?: 1; y: 2 }>();
expectTypeOf<DeepMerge<{ [key: string]: number; a: 1 }, { b: 2 }>['a']>().toEqualTypeOf<1>();

// Defaults and a patch give the whole again.
type Config = { net: { host: string; tls: { on: boolean } }; tags: string[]; name?: string };
expectTypeOf<DeepMerge<Config, DeepPartial<Config>>>().toEqualTypeOf<Config>();
expectTypeOf<DeepMerge<Config, Config>>().toEqualTypeOf<Config>();

// The top and bottom types.
expectTypeOf<DeepMerge<any, Y>>().toBeAny();
expectTypeOf<DeepMerge<X, any>>().toBeAny();
expectTypeOf<DeepMerge<any, 1>>().toEqualTypeOf<1>();
expectTypeOf<DeepMerge<unknown, Y>>().toEqualTypeOf<Y>();
expectTypeOf<DeepMerge<X, unknown>>().toBeUnknown();
expectTypeOf<DeepMerge<never, Y>>().toBeNever();
expectTypeOf<DeepMerge<X, never>>().toBeNever();
expectTypeOf<DeepMerge<{ a: never }, { a: 1 }>>().toEqualTypeOf<{ a: 1 }>();
expectTypeOf<DeepMerge<{ a: any; b: unknown; c: never }, { d: any }>>().toEqualTypeOf<{
  a: any;
  b: unknown;
  c: never;
  d: any;
}>();

// Recursive types.
some<DeepMerge<Staff, Staff>>() satisfies Staff;
some<DeepMerge<Json, Json>>() satisfies Json;
type Named = { name: string; boss?: Named };
expectTypeOf(some<DeepMerge<Staff, Named>>().boss?.boss?.boss?.name).toEqualTypeOf<string | undefined>();

// A result that waited for a type argument still knows which side may be absent.
declare function mergeLater<Base>(base: Base): DeepMerge<{ a: Base }, { a?: { y: 2 } }>['a'];
expectTypeOf(mergeLater({ x: 1 } as { x: 1 })).toEqualTypeOf<{ x: 1; y?: 2 }>();

// Each spelling of a key is that key.
enum Column {
  Title = 'title',
}
expectTypeOf<DeepMerge<{ title: X }, Record<Column, Y>>['title']>().toEqualTypeOf<XY>();
expectTypeOf<DeepMerge<Record<Column, X>, { title?: Y }>['title']>().toEqualTypeOf<{ x: 1; y?: 2 }>();
expectTypeOf<DeepMerge<{ title: 1 }, Record<Column, 2>>['title']>().toEqualTypeOf<2>();
expectTypeOf<DeepMerge<{ '200': 1 }, { readonly 200: 2 }>[200]>().toEqualTypeOf<2>();

// An index signature makes no key readonly, and one of the base admits what the override puts under it.
some<DeepMerge<{ accept: string }, Record<string, string>>>().accept = 'text/html';
some<DeepMerge<{ 'x-id': string }, Record<`x-${string}`, string>>>()['x-id'] = '1';
// @ts-expect-error it was readonly before
some<DeepMerge<{ readonly accept: string }, Record<string, string>>>().accept = 'text/html';
({ host: 'local', port: 80 }) satisfies DeepMerge<Record<string, string>, { port: number }>;
({ 1: 'one', 80: true }) satisfies DeepMerge<Record<number, string>, { 80: true }>;
// @ts-expect-error the override's key keeps its own type
({ port: '80' }) satisfies DeepMerge<Record<string, string>, { port: number }>;
expectTypeOf<DeepMerge<Record<`x-${string}`, 1>, { id: 2 }>['x-a']>().toEqualTypeOf<1>();

// A union that holds itself through a subtype of one of its members.
interface Widget {
  name: string;
}
interface Frame extends Widget {
  inner: Content;
}
type Content = string | Widget | Frame | Iterable<Content>;
some<Frame>() satisfies DeepMerge<{ body: Content }, { body: Content }>['body'];
