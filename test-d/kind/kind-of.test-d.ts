import { expectTypeOf } from 'expect-type';
import type { Apply, Kind, KindArgs, KindOf, Tagged, TypeConstructor, Violation } from 'type-lattice';
import { some } from '../support.js';
import type { Cell, Result, Sink, Task } from './constructors.js';

declare class Rose<Item> {
  item: Item;
  children: Rose<Item>[];
}
type Twin<T> = { twin: T };

declare module 'type-lattice' {
  interface KindRegistry<A, B, C, D> {
    'test/Rose': Rose<A>;
    'test/Blank': A | '';
    'test/Twin': Twin<A>;
    'test/OtherTwin': { twin: A };
  }
}

type Read<T> = [KindOf<T>, KindArgs<T>];
type Unregistered<T> = Violation<'not made by a registered constructor', T>;
type Ambiguous<T, Names> = Violation<'several registered constructors fit', { type: T; constructors: Names }>;

// Each built-in container is read as itself, and not as one that it extends.
type Containers =
  | 'Array'
  | 'ReadonlyArray'
  | 'ArrayLike'
  | 'Set'
  | 'ReadonlySet'
  | 'Map'
  | 'ReadonlyMap'
  | 'WeakSet'
  | 'WeakMap'
  | 'WeakRef'
  | 'Promise'
  | 'PromiseLike'
  | 'PromiseSettledResult'
  | `${'' | 'Async'}${'Iterable' | 'Iterator' | 'IterableIterator' | 'Generator'}`;
expectTypeOf<{ [Name in Containers]: KindOf<Kind<Name, Date, 2, 3>> }>().toEqualTypeOf<{
  [Name in Containers]: Name;
}>();
expectTypeOf<{ [Name in Containers]: KindArgs<Kind<Name, Date, 2, 3>>[0] }>().toEqualTypeOf<Record<Containers, Date>>();
expectTypeOf<Read<Map<string, Date>>>().toEqualTypeOf<['Map', [string, Date]]>();
expectTypeOf<Read<Generator<1, 2, 3>>>().toEqualTypeOf<['Generator', [1, 2, 3]]>();
expectTypeOf<Read<Promise<Set<1>[]>>>().toEqualTypeOf<['Promise', [Set<1>[]]]>();
expectTypeOf<Read<Record<string, Date>>>().toEqualTypeOf<['Record', [string, Date]]>();
expectTypeOf<Read<{ [id: number]: 1 }>>().toEqualTypeOf<['Record', [number, 1]]>();
expectTypeOf<Apply<KindOf<Map<1, 2>>, KindArgs<Map<1, 2>>>>().toEqualTypeOf<Map<1, 2>>();

// Entries of the user's.
expectTypeOf<Read<Rose<Date>>>().toEqualTypeOf<['test/Rose', [Date]]>();
expectTypeOf<Read<Result<Error, 1>>>().toEqualTypeOf<['test/Result', [Error, 1]]>();
expectTypeOf<Read<{ value: 1 } | { failure: 2 }>>().toEqualTypeOf<['test/Result', [2, 1]]>();
expectTypeOf<Read<Sink<string>>>().toEqualTypeOf<['test/Sink', [string]]>();
expectTypeOf<Read<Cell<boolean>>>().toEqualTypeOf<['test/Cell', [boolean]]>();
expectTypeOf<Read<Task<1>>>().toEqualTypeOf<['test/Task', [1]]>();
expectTypeOf<Read<[1, 2, 3, 4]>>().toEqualTypeOf<['test/Quad', [1, 2, 3, 4]]>();
expectTypeOf<Read<1[] | ''>>().toEqualTypeOf<['test/Blank', [1[]]]>();

// Subclasses, tuples and tags.
declare class Cache extends Map<object, number> {
  hits: number;
}
declare class Bush<Item> extends Rose<Item> {
  private thorns: number;
}
expectTypeOf<Read<Cache>>().toEqualTypeOf<['Map', [object, number]]>();
expectTypeOf<Read<Bush<1>>>().toEqualTypeOf<['test/Rose', [1]]>();
expectTypeOf<Read<RegExpMatchArray>>().toEqualTypeOf<['Array', [string]]>();
expectTypeOf<Read<Promise<1> & { cancel(): void }>>().toEqualTypeOf<['Promise', [1]]>();
expectTypeOf<Read<[1, 'a']>>().toEqualTypeOf<['Array', [1 | 'a']]>();
expectTypeOf<Read<readonly [1, ...2[]]>>().toEqualTypeOf<['ReadonlyArray', [1 | 2]]>();
expectTypeOf<Read<[]>>().toEqualTypeOf<['Array', [never]]>();
expectTypeOf<Read<Tagged<Record<string, 1>, 'Stock'>>>().toEqualTypeOf<['Record', [string, 1]]>();
expectTypeOf<Read<Tagged<Result<1, 2>, 'Checked'>>>().toEqualTypeOf<['test/Result', [1, 2]]>();

// Unions.
expectTypeOf<Read<1[] | Set<2>>>().toEqualTypeOf<['Array' | 'Set', [1] | [2]]>();
expectTypeOf<Read<1[] | 2[]>>().toEqualTypeOf<['Array', [1 | 2]]>();
expectTypeOf<Read<Cell<1> | Cell<2>>>().toEqualTypeOf<['test/Cell', [1] | [2]]>();
expectTypeOf<Read<Result<Error, Date> | Set<1>>>().toEqualTypeOf<['test/Result' | 'Set', [Error, Date] | [1]]>();
expectTypeOf<Read<{ value: 1 }>>().toEqualTypeOf<['test/Result', [unknown, 1]]>();

// What cannot be read says why.
expectTypeOf<KindOf<Date>>().toEqualTypeOf<Unregistered<Date>>();
expectTypeOf<KindOf<{ a: 1 }>>().toEqualTypeOf<Unregistered<{ a: 1 }>>();
expectTypeOf<KindOf<object>>().toEqualTypeOf<Unregistered<object>>();
expectTypeOf<KindOf<number>>().toEqualTypeOf<Unregistered<number>>();
expectTypeOf<KindOf<1[] | undefined>>().toEqualTypeOf<Unregistered<undefined>>();
expectTypeOf<KindOf<Twin<1>>>().toEqualTypeOf<Ambiguous<Twin<1>, 'test/Twin' | 'test/OtherTwin'>>();
expectTypeOf<KindOf<Set<1> & Rose<1>>>().toEqualTypeOf<Ambiguous<Set<1> & Rose<1>, 'Set' | 'test/Rose'>>();
expectTypeOf<KindArgs<Date>>().toExtend<Unregistered<Date>>();
expectTypeOf<KindArgs<Date>[0]>().toEqualTypeOf<Unregistered<Date>>();
// @ts-expect-error no constructor
type OfDate = Kind<KindOf<Date>, 1>;

// `any`, `never` and `unknown`.
expectTypeOf<KindOf<any>>().toBeAny();
expectTypeOf<KindArgs<any>>().toEqualTypeOf<any[]>();
expectTypeOf<Read<never>>().toEqualTypeOf<[never, never]>();
expectTypeOf<KindOf<unknown>>().toEqualTypeOf<Unregistered<unknown>>();
expectTypeOf<Read<any[]>>().toEqualTypeOf<['Array', [any]]>();
expectTypeOf<Read<Set<never>>>().toEqualTypeOf<['Set', [never]]>();
expectTypeOf<Read<Map<any, unknown>>>().toEqualTypeOf<['Map', [any, unknown]]>();

// One signature for every container.
declare function map<Source, B>(source: Source, f: (item: KindArgs<Source>[0]) => B): Kind<KindOf<Source>, B>;
expectTypeOf(map([1, 2], (count) => count.toFixed())).toEqualTypeOf<string[]>();
expectTypeOf(map(some<Bush<Date>>(), (date) => date.getTime())).toEqualTypeOf<Rose<number>>();
expectTypeOf(map(some<1[] | Set<2>>(), (item) => item > 1)).toEqualTypeOf<boolean[] | Set<boolean>>();
expectTypeOf(map(new Date(), () => 1)).toEqualTypeOf<Unregistered<Date>>();
// @ts-expect-error the items are numbers
map([1], (text: string) => text);

// Generic code.
type Later<T> = [Read<T>, Read<Set<T>>, Read<[T]>, KindOf<{ twin: T }>, KindOf<T | Set<1>>];
expectTypeOf<Later<1[]>>().toEqualTypeOf<
  [Read<1[]>, Read<Set<1[]>>, Read<[1[]]>, KindOf<{ twin: 1[] }>, 'Array' | 'Set']
>();
function generic<Item, Source, List extends Item[]>(item: Item, source: Source) {
  map(new Set([item]), (each) => [each]) satisfies Set<Item[]>;
  map([item], (each) => ({ each })) satisfies { each: Item }[];
  map(some<Promise<Item>>(), () => 1) satisfies Promise<number>;
  map(some<Rose<Item>>(), (each) => each) satisfies Rose<Item>;
  some<KindArgs<Map<string, Item>>>() satisfies [string, Item];
  const forwarded: Kind<KindOf<Source>, string> = map(source, String);
  some<KindOf<Source>>() satisfies TypeConstructor;
  some<KindArgs<Source>>()[1] satisfies unknown;
  // @ts-expect-error it may be any name
  'Array' satisfies KindOf<Source>;
  // @ts-expect-error a subtype may have an entry of its own
  some<KindOf<List>>() satisfies 'Array';
  // @ts-expect-error another source
  some<KindOf<List>>() satisfies KindOf<Source>;
  // @ts-expect-error nothing is known of the arguments
  [item] satisfies KindArgs<Source>;
}
