import { expectTypeOf } from 'expect-type';
import type { DeepNonNullable, DeepPartial, DeepReadonly, DeepRequired, DeepWritable } from 'type-lattice';
import { some } from '../../support.js';

type Row = { id: number };
type PartialRow = { id?: number };
type ReadonlyRow = { readonly id: number };

// A container stays as readonly or as writable as it was.
expectTypeOf<DeepPartial<Map<Row, Row>>>().toEqualTypeOf<Map<PartialRow, PartialRow>>();
expectTypeOf<DeepPartial<ReadonlyMap<string, Row>>>().toEqualTypeOf<ReadonlyMap<string, PartialRow>>();
expectTypeOf<DeepPartial<Set<Row>>>().toEqualTypeOf<Set<PartialRow>>();
expectTypeOf<DeepPartial<ReadonlySet<Row>>>().toEqualTypeOf<ReadonlySet<PartialRow>>();
expectTypeOf<DeepPartial<Promise<Row>>>().toEqualTypeOf<Promise<PartialRow>>();
expectTypeOf<DeepPartial<Map<any, unknown>>>().toEqualTypeOf<Map<any, unknown>>();

// A subclass keeps its own members, transformed.
declare class Cache extends Map<string, Row> {
  private secret: string;
  stats: { hits: number };
}
declare const cache: DeepReadonly<Cache>;
expectTypeOf(cache).toEqualTypeOf<ReadonlyMap<string, ReadonlyRow> & { readonly stats: { readonly hits: number } }>();
some<Cache>() satisfies DeepReadonly<Cache>;
some<Cache>() satisfies DeepPartial<Cache>;
new Map<string, PartialRow>() satisfies DeepPartial<Cache>;

declare class Selection extends Set<Row> {
  anchor: Row;
}
expectTypeOf<DeepPartial<Selection>>().toEqualTypeOf<Set<PartialRow> & { anchor?: PartialRow }>();

declare class Task extends Promise<Row> {
  cancel: () => void;
}
expectTypeOf<DeepReadonly<Task>>().toEqualTypeOf<Promise<ReadonlyRow> & { readonly cancel: () => void }>();

// An object with a few of a container's members is an ordinary object.
expectTypeOf<DeepPartial<{ size: number; get: () => Row }>>().toEqualTypeOf<{ size?: number; get?: () => Row }>();
expectTypeOf<DeepPartial<{ then: () => Row }>>().toEqualTypeOf<{ then?: () => Row }>();
expectTypeOf<DeepPartial<ArrayLike<Row>>>().toEqualTypeOf<{
  readonly [index: number]: PartialRow;
  readonly length?: number;
}>();

expectTypeOf<keyof DeepPartial<URLSearchParams>>().toEqualTypeOf<keyof URLSearchParams>();
some<DeepReadonly<URLSearchParams>>() satisfies URLSearchParams;
some<DeepWritable<RequestInit>>() satisfies RequestInit;

// A container may hold itself.
type Nest = null | Row | Nest[] | Map<string, Nest> | Set<Nest> | Promise<Nest>;
some<Nest>() satisfies DeepPartial<Nest>;
some<Nest>() satisfies DeepReadonly<Nest>;
some<Nest>() satisfies DeepRequired<Nest>;
some<Nest>() satisfies DeepWritable<Nest>;
some<DeepNonNullable<Nest>>() satisfies Nest;
// @ts-expect-error and is still checked
[[new Set([[{ id: 'one' }]])]] satisfies DeepPartial<Nest>;

// So may two types each other.
type Author = { books: Map<string, Book> };
type Book = { title: string; authors: [Author, ...Author[]] };
some<Author>() satisfies DeepPartial<Author>;
expectTypeOf(some<DeepPartial<Book>>().authors?.[0].books?.get('')?.title).toEqualTypeOf<string | undefined>();
