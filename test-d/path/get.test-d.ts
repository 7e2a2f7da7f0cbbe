import { expectTypeOf } from 'expect-type';
import type { Get, Violation } from 'type-lattice';
import type { Bosses199, Colour, HttpError, Json, Level, Money, Page, secret, Sku, Staff } from './fixtures.js';

type NoKey<Key> = Violation<'no such key', Key>;

// Properties, and `undefined` from a parent that may be missing.
expectTypeOf<Get<{ a: { b: { c: 1 } } }, 'a.b'>>().toEqualTypeOf<{ c: 1 }>();
expectTypeOf<Get<{ a?: { b: 1 } }, 'a.b'>>().toEqualTypeOf<1 | undefined>();
expectTypeOf<Get<{ a: { b: 1 } | null }, 'a.b'>>().toEqualTypeOf<1 | undefined>();
expectTypeOf<Get<{ a: { b: 1 | null } }, 'a.b'>>().toEqualTypeOf<1 | null>();
expectTypeOf<Get<{ a: { b?: 1 } }, 'a.b'>>().toEqualTypeOf<1 | undefined>();
expectTypeOf<Get<{ a: { b: 1 } } & { a: { c: 2 } }, 'a.c'>>().toEqualTypeOf<2>();
expectTypeOf<Get<HttpError, 'response.status'>>().toEqualTypeOf<number>();
expectTypeOf<Get<{ a: { b: 1 } }, 'a.x.y'>>().toEqualTypeOf<NoKey<'x'>>();
expectTypeOf<Get<{ a: 1 }, 'toString'>>().toEqualTypeOf<NoKey<'toString'>>();
expectTypeOf<Get<{ a: 1 }, string>>().toEqualTypeOf<NoKey<string>>();

// Unions, of types and of paths.
expectTypeOf<Get<{ a: 1 } | { a: 2 }, 'a'>>().toEqualTypeOf<1 | 2>();
expectTypeOf<Get<{ a: 1 } | { b: 2 } | string, 'a'>>().toEqualTypeOf<1 | undefined>();
expectTypeOf<Get<string | { length: 'long' }, 'length'>>().toEqualTypeOf<number | 'long'>();
expectTypeOf<Get<[1] | [1, 2], '1'>>().toEqualTypeOf<2 | undefined>();
expectTypeOf<Get<{ a: 1 } | { b: 2 }, 'c'>>().toEqualTypeOf<NoKey<'c'>>();
expectTypeOf<Get<{ a: unknown } | { a: { b: 1 } }, 'a.b'>>().toBeUnknown();
expectTypeOf<Get<{ a: 1; b: { c: 2 } }, 'a' | 'b.c'>>().toEqualTypeOf<1 | 2>();
expectTypeOf<Get<{ a: 1 }, 'a' | 'z'>>().toEqualTypeOf<1 | NoKey<'z'>>();

// Keys that are not plain strings.
expectTypeOf<Get<{ 404: { a: 1 } }, '404.a'>>().toEqualTypeOf<1>();
expectTypeOf<Get<{ '404': 1; '007': 2 }, [404] | '007'>>().toEqualTypeOf<1 | 2>();
expectTypeOf<Get<{ 1.5: 1 }, [1.5]>>().toEqualTypeOf<1>();
expectTypeOf<Get<Record<Colour, { a: 1 }>, 'red.a'>>().toEqualTypeOf<1>();
expectTypeOf<Get<Record<Colour, 1>, [Colour.Red]>>().toEqualTypeOf<1>();
expectTypeOf<Get<{ [Level.Low]: 1; [Level.High]: 2 }, '1'>>().toEqualTypeOf<2>();
expectTypeOf<Get<Record<Level, 1>, '0'>>().toEqualTypeOf<1>();
expectTypeOf<Get<{ [secret]: { a: 1 } }, [typeof secret, 'a']>>().toEqualTypeOf<1>();
expectTypeOf<Get<{ '': { '': 1 } }, '.'>>().toEqualTypeOf<1>();
expectTypeOf<Get<{ a: { b: 1 } }, 'a.'>>().toEqualTypeOf<NoKey<''>>();
expectTypeOf<Get<{ 'a.b': 1; a: { b: 2 } }, 'a.b'>>().toEqualTypeOf<2>();
expectTypeOf<Get<{ 'a.b': 1; a: { b: 2 } }, readonly ['a.b']>>().toEqualTypeOf<1>();
expectTypeOf<Get<{ 'a.b': 1 }, 'a.b'>>().toEqualTypeOf<NoKey<'a'>>();

// Index signatures.
expectTypeOf<Get<Record<string, { a: 1 }>, 'x.a'>>().toEqualTypeOf<1 | undefined>();
expectTypeOf<Get<Record<string, { a: 1 }>, `${string}.a`>>().toEqualTypeOf<1 | undefined>();
expectTypeOf<Get<Record<string, { a: 1 }>, 'x.b'>>().toEqualTypeOf<NoKey<'b'>>();
expectTypeOf<Get<{ [key: string]: number; size: 1 }, 'size'>>().toEqualTypeOf<1>();
expectTypeOf<Get<{ [key: number]: number; 0: 1 }, '0'>>().toEqualTypeOf<1>();
expectTypeOf<Get<Record<number, 1>, '7'>>().toEqualTypeOf<1 | undefined>();
expectTypeOf<Get<Record<number, 1>, 'x'>>().toEqualTypeOf<NoKey<'x'>>();
expectTypeOf<Get<Record<`data-${string}`, 1>, 'data-x'>>().toEqualTypeOf<1 | undefined>();
expectTypeOf<Get<Record<Sku, { a: 1 }>, [Sku, 'a']>>().toEqualTypeOf<1 | undefined>();

// Arrays and tuples.
expectTypeOf<Get<{ a: 1 }[], '0.a'>>().toEqualTypeOf<1 | undefined>();
expectTypeOf<Get<readonly 1[], `${number}` | [number] | [3]>>().toEqualTypeOf<1 | undefined>();
expectTypeOf<Get<[1, 2], '1'>>().toEqualTypeOf<2>();
expectTypeOf<Get<[1, 2?], '1'>>().toEqualTypeOf<2 | undefined>();
expectTypeOf<Get<[1, ...2[]], '0'>>().toEqualTypeOf<1>();
expectTypeOf<Get<[1, ...2[]], '5'>>().toEqualTypeOf<2 | undefined>();
expectTypeOf<Get<[...1[], 2], '0'>>().toEqualTypeOf<1 | 2 | undefined>();
expectTypeOf<Get<Page<1>, 'meta.total'>>().toEqualTypeOf<number>();
expectTypeOf<Get<[1, 2], '2'>>().toEqualTypeOf<NoKey<'2'>>();
expectTypeOf<Get<1[], 'length'>>().toEqualTypeOf<NoKey<'length'>>();

// Where a path ends.
expectTypeOf<Get<{ due: Date }, 'due.getTime'>>().toEqualTypeOf<NoKey<'getTime'>>();
expectTypeOf<Get<{ sku: Sku }, 'sku.unit'>>().toEqualTypeOf<NoKey<'unit'>>();
expectTypeOf<Get<{ seen: Set<1> }, 'seen.size'>>().toEqualTypeOf<NoKey<'size'>>();
expectTypeOf<Get<{ price: Money }, 'price.cents'>>().toEqualTypeOf<number>();
expectTypeOf<Get<{ price: Money }, 'price.cents', { leaf: Money }>>().toEqualTypeOf<NoKey<'cents'>>();

// Recursion, and the limit.
expectTypeOf<Get<Json, 'a.0.b'>>().toEqualTypeOf<Json | undefined>();
expectTypeOf<Get<Staff, `${Bosses199}id`>>().toEqualTypeOf<number | undefined>();
expectTypeOf<Get<Staff, `${Bosses199}boss.id`>>().toEqualTypeOf<Violation<'too many segments, the limit is', 200>>();
type Keys<Path, Done extends string[] = []> = Path extends `${infer Key}.${infer Rest}`
  ? Keys<Rest, [...Done, Key]>
  : Done;
expectTypeOf<Get<Staff, [...Keys<Bosses199>, 'id']>>().toEqualTypeOf<number | undefined>();
expectTypeOf<Get<Staff, [...Keys<Bosses199>, 'boss', 'id']>>().toEqualTypeOf<
  Violation<'too many segments, the limit is', 200>
>();

// Paths that are none.
expectTypeOf<Get<{ a: 1 }, []>>().toEqualTypeOf<{ a: 1 }>();
expectTypeOf<Get<{ a: 1 }, 'a'[]>>().toEqualTypeOf<Violation<'a path needs a fixed length', 'a'[]>>();
expectTypeOf<Get<{ a: 1 }, ['a', ...'b'[]]>>().toEqualTypeOf<
  Violation<'a path needs a fixed length', ['a', ...'b'[]]>
>();
// @ts-expect-error no such option
export type Misspelt = Get<{ a: 1 }, 'a', { leaf: Date; deep: 1 }>;
// @ts-expect-error a path is a string or a tuple
export type ByBoolean = Get<{ a: 1 }, true>;

// any, never and unknown.
expectTypeOf<Get<any, 'a.b'>>().toBeAny();
expectTypeOf<Get<{ a: any }, 'a.0.b'>>().toBeAny();
expectTypeOf<Get<{ a: 1 }, any>>().toBeAny();
expectTypeOf<Get<{ a: never }, 'a'>>().toBeNever();
expectTypeOf<Get<{ a: 1 }, never>>().toBeNever();
expectTypeOf<Get<never, 'a'>>().toEqualTypeOf<NoKey<'a'>>();
expectTypeOf<Get<{ a: unknown }, 'a'>>().toBeUnknown();
expectTypeOf<Get<unknown, 'a'>>().toEqualTypeOf<NoKey<'a'>>();
expectTypeOf<Get<{ a: unknown }, 'a.b'>>().toEqualTypeOf<NoKey<'b'>>();

// A generic result fits the same look-up, and nothing else.
type Named = { id: 1; name?: 'a' };
const same = <P extends string>(value: Get<Named, P>): Get<Named, P, {}> => value;
// @ts-expect-error it may be of any type
const unrelated = <T>(value: Get<T, 'id'>): symbol => value;
// @ts-expect-error a subtype may have a narrower value
const narrower = <T extends Base, Base>(value: Get<Base, 'id'>): Get<T, 'id'> => value;
// @ts-expect-error although the two types are assignable both ways
const optional = <P extends string>(value: Get<Named, P>): Get<{ id: 1 }, P> => value;
// @ts-expect-error the path may enter the leaf
const leaf = <P extends string>(value: Get<[Named], P>): Get<[Named], P, { leaf: Named }> => value;
// @ts-expect-error a wider path may lead elsewhere
const other = <P extends Wide, Wide extends string>(value: Get<Named, Wide>): Get<Named, P> => value;
