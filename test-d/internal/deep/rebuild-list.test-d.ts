import { expectTypeOf } from 'expect-type';
import type { DeepNonNullable, DeepPartial, DeepReadonly, DeepRequired, DeepWritable } from 'type-lattice';
import { some } from '../../support.js';

type Row = { id: number };
type PartialRow = { id?: number };
type ReadonlyRow = { readonly id: number };

// Every shape of tuple is kept.
expectTypeOf<DeepPartial<readonly Row[]>>().toEqualTypeOf<readonly PartialRow[]>();
expectTypeOf<DeepPartial<[]>>().toEqualTypeOf<[]>();
expectTypeOf<DeepPartial<[Row?]>>().toEqualTypeOf<[PartialRow?]>();
expectTypeOf<DeepPartial<[Row?, ...Row[]]>>().toEqualTypeOf<[PartialRow?, ...PartialRow[]]>();
expectTypeOf<DeepPartial<readonly [...Row[], 1]>>().toEqualTypeOf<readonly [...PartialRow[], 1]>();
expectTypeOf<DeepPartial<[1, ...Row[], Row]>>().toEqualTypeOf<[1, ...PartialRow[], PartialRow]>();
expectTypeOf<DeepPartial<[Row] | [Row, Row] | Row[]>>().toEqualTypeOf<
  [PartialRow] | [PartialRow, PartialRow] | PartialRow[]
>();

// An array keeps its own members, transformed.
interface Rows extends Array<Row> {}
declare class Page extends Array<Row> {
  cursor: { next: string };
}
expectTypeOf<DeepReadonly<Rows>>().toEqualTypeOf<readonly ReadonlyRow[]>();
expectTypeOf<DeepReadonly<Page>>().toEqualTypeOf<
  readonly ReadonlyRow[] & { readonly cursor: { readonly next: string } }
>();
expectTypeOf<DeepPartial<Row[] & { total: number }>>().toEqualTypeOf<PartialRow[] & { total?: number }>();
expectTypeOf<DeepRequired<Row[] & { total?: number }>>().toEqualTypeOf<Row[] & { total: number }>();
expectTypeOf<DeepWritable<TemplateStringsArray>>().toEqualTypeOf<string[] & { raw: string[] }>();
some<Page>() satisfies DeepPartial<Page>;
some<RegExpMatchArray>() satisfies DeepReadonly<RegExpMatchArray>;
expectTypeOf<DeepReadonly<RegExpMatchArray>[0]>().toEqualTypeOf<string>();

// So does a tuple, and its positions.
type Entry = [string, Row] & { readonly brand: 'entry' };
declare const entry: DeepReadonly<Entry>;
expectTypeOf(entry[1]).toEqualTypeOf<ReadonlyRow>();
expectTypeOf(entry.length).toEqualTypeOf<2>();
expectTypeOf(entry.brand).toEqualTypeOf<'entry'>();
some<Entry>() satisfies DeepReadonly<Entry>;
some<DeepWritable<DeepReadonly<Entry>>>() satisfies Entry;
['a', {}] satisfies DeepPartial<Entry>;
expectTypeOf<DeepRequired<[1, 2?] & { brand: 1 }>[1]>().toEqualTypeOf<2>();
// @ts-expect-error a position is readonly
entry[0] = 'b';
// @ts-expect-error and keeps its type
[{}, 'a'] satisfies DeepPartial<Entry>;

// Up to six levels of tuples are mapped directly, and more by position.
expectTypeOf<DeepPartial<[[[[[[Row]]]]]]>>().toEqualTypeOf<[[[[[[PartialRow]]]]]]>();
expectTypeOf<
  DeepPartial<[[[[[[[[[[[[Row]]]]]]]]]]]]>[0][0][0][0][0][0][0][0][0][0][0][0]
>().toEqualTypeOf<PartialRow>();

// A tuple of type parameters is mapped without waiting for them.
function inGenericCode<T>(entry: DeepReadonly<[[T, 1], T]>) {
  const same: readonly [readonly [DeepReadonly<T>, 1], DeepReadonly<T>] = entry;
}

// A tuple may hold itself.
type Expression =
  Row | null | ['not', Expression] | ['if', Expression, Expression, Expression?] | ['all', ...Expression[]];
['all', ['not', {}], ['if', {}, ['all']]] satisfies DeepPartial<Expression>;
some<Expression>() satisfies DeepPartial<Expression>;
some<Expression>() satisfies DeepReadonly<Expression>;
some<DeepWritable<DeepReadonly<Expression>>>() satisfies Expression;
some<DeepRequired<Expression>>() satisfies Expression;
some<DeepNonNullable<Expression>>() satisfies Expression;
// @ts-expect-error too many operands
['not', {}, {}] satisfies DeepPartial<Expression>;
// @ts-expect-error an operator among the operands
['all', 'all'] satisfies DeepPartial<Expression>;
// @ts-expect-error a null far down
['not', ['all', ['not', null]]] satisfies DeepNonNullable<Expression>;

type Markup = string | [tag: string, attributes: Row, ...children: Markup[]];
['p', {}, 'text', ['b', {}]] satisfies DeepPartial<Markup>;
// @ts-expect-error attributes among the children
['p', {}, { id: 1 }] satisfies DeepPartial<Markup>;

type Chain = [unknown, Chain | null];
declare const chain: DeepReadonly<Chain>;
expectTypeOf(chain[1]?.[1]?.length).toEqualTypeOf<2 | undefined>();
// @ts-expect-error readonly all the way down
chain[1]![1]![0] = 1;

type Postfix = number | [...Postfix[], '+'];
some<Postfix>() satisfies DeepReadonly<Postfix>;
// @ts-expect-error not an operand
[[true, '+'], '+'] satisfies DeepReadonly<Postfix>;

// An optional element keeps its `void`, and a generic one gains nothing.
some<[1, void?]>() satisfies DeepPartial<[1, void?]>;
some<[1, (1 | void)?]>() satisfies DeepReadonly<[1, (1 | void)?]>;
// @ts-expect-error only the element that had it
some<[void, void?]>() satisfies DeepPartial<[1, void?]>;
<T>(pair: DeepReadonly<[T, T?]>): DeepReadonly<T> => pair[0];
