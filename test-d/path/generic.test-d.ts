import { expectTypeOf } from 'expect-type';
import type { DeepOmit, DeepPick, DeepSetNonNullable, DeepSetOptional, DeepSetRequired } from 'type-lattice';
import type { Get, Paths, ValidPath } from 'type-lattice';

type Row = { id: number; pin: 1; home?: { city: string | null; zip?: string }; tags: string[] };

// An alias that is instantiated later gives the direct result.
type Later<T> = [
  Paths<T>,
  Paths<T[]>,
  Paths<{ a: T }, { leavesOnly: true }>,
  Paths<[T], { bracketNotation: true }>,
  Get<T[], '[0].home.city'>,
  Get<{ a: T }, 'a.tags.0', { strict: false }>,
  ValidPath<'0.id', [T]>,
  DeepPick<{ a: T }, 'a.id'>,
  DeepOmit<T[], '0.pin'>,
  DeepSetRequired<[T], '0.home'>,
  DeepSetOptional<{ a: T }, 'a.id'>,
  DeepSetNonNullable<T, 'home.city'>,
];
expectTypeOf<Later<Row>>().toEqualTypeOf<
  [
    Paths<Row>,
    Paths<Row[]>,
    Paths<{ a: Row }, { leavesOnly: true }>,
    Paths<[Row], { bracketNotation: true }>,
    string | null | undefined,
    string,
    '0.id',
    { a: { id: number } },
    DeepOmit<Row[], '0.pin'>,
    DeepSetRequired<[Row], '0.home'>,
    DeepSetOptional<{ a: Row }, 'a.id'>,
    DeepSetNonNullable<Row, 'home.city'>,
  ]
>();

// A body reads what the bound promises, and no more.
declare function given<T>(): T;

export function gets<T extends Row, Either extends { a: 1 } | { b: 2 }>() {
  given<Get<T, 'id'>>().toFixed();
  given<Get<T, 'home.city'>>() satisfies string | null | undefined;
  given<Get<T, 'tags[0]', { strict: false }>>() satisfies string;
  given<Get<{ row: T }, 'row.id'>>() satisfies number;
  // @ts-expect-error it may be missing
  given<Get<T, 'home.city'>>() satisfies string | null;
  // @ts-expect-error the bound has no such key
  given<Get<T, 'name'>>() satisfies {} | undefined;
  // @ts-expect-error a member that lacks the key may be extended by one that has it
  given<Get<Either, 'a'>>() satisfies 1 | undefined;
  // @ts-expect-error T may have a narrower one
  given<number>() satisfies Get<T, 'id'>;
}

export function selections<T extends Row>() {
  given<DeepOmit<T, 'pin' | 'home.zip'>>().id.toFixed();
  given<DeepPick<T, 'id' | 'home.city'>>() satisfies { id: number; home?: { city: string | null } };
  given<DeepSetRequired<T, 'home' | 'home.zip'>>().home.zip satisfies string;
  given<DeepSetOptional<T, 'id'>>().pin satisfies 1;
  given<DeepSetNonNullable<T, 'home.city'>>().home?.city satisfies string | undefined;
  // @ts-expect-error removed
  void given<DeepOmit<T, 'pin'>>().pin;
  // @ts-expect-error not picked
  void given<DeepPick<T, 'id'>>().pin;
  // @ts-expect-error still optional
  given<DeepSetRequired<T, 'home'>>().home.zip satisfies string;
  // @ts-expect-error optional
  given<DeepSetOptional<T, 'id'>>().id satisfies number;
  // @ts-expect-error T may have more
  given<Row>() satisfies DeepOmit<T, 'pin'>;
  // @ts-expect-error removed
  given<DeepOmit<T, 'pin'>>() satisfies T;
}

export function anyPath<T extends Row, Path extends string>() {
  // @ts-expect-error it may be the one removed
  void given<DeepOmit<T, Path>>().id;
  // @ts-expect-error nor need it be picked
  void given<DeepPick<Row, Path>>().id;
  // @ts-expect-error it may lead anywhere
  given<Get<Row, Path>>() satisfies number;
}

export function lists<Item, T extends Row, List extends string[]>() {
  type Listing = { item: Item; items: T[]; page: { size: number; at: Date } };
  const promised: Paths<Listing>[] = ['item', 'page', 'page.size', 'items.0', 'items.0.id'];
  const ofBound: Paths<T>[] = ['id', 'tags'];
  // @ts-expect-error no such key
  const typo: Paths<Listing> = 'page.szie';
  // @ts-expect-error nothing is known of an item
  const unknown: Paths<Listing> = 'item.id';
  // @ts-expect-error a leaf
  const leaf: Paths<Listing> = 'page.at.getTime';
  // @ts-expect-error too deep
  const deep: Paths<Listing, { depth: 1 }> = 'page.size';
  // @ts-expect-error no leaf
  const branch: Paths<Listing, { leavesOnly: true }> = 'page';
  // @ts-expect-error not of the bound
  const beyond: Paths<T> = 'name';
  // @ts-expect-error no path into an array
  const length: Paths<List> = 'length';
  // @ts-expect-error T may have more
  given<Paths<T>>() satisfies Paths<Row>;
  // @ts-expect-error another type
  given<Paths<Item>>() satisfies Paths<T>;
  given<Paths<Listing>>() satisfies string;
  return [promised, ofBound, typo, unknown, leaf, deep, branch, beyond, length];
}

// A caller forwards them.
declare function require<T, Path extends string>(from: T, path: ValidPath<Path, T>): DeepSetRequired<T, Path>;
declare function loosely<T, Path extends Paths<T, { leavesOnly: true }>>(from: T, path: Path): Get<T, Path>;
export const requiring = <T, Path extends string>(from: T, path: ValidPath<Path, T>): DeepSetRequired<T, Path> =>
  require(from, path);
export const reading = <T, Path extends Paths<T, { leavesOnly: true }>>(from: T, path: Path): Get<T, Path> =>
  loosely(from, path);
export type WithOptions<T, Options> = Get<T, 'id', Options>;
expectTypeOf(requiring(given<Row>(), 'home').home.city).toEqualTypeOf<string | null>();
expectTypeOf(reading(given<Row>(), 'id')).toEqualTypeOf<number>();
