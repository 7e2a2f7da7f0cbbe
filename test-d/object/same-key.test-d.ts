import { expectTypeOf } from 'expect-type';
import type {
  DistributedOmit,
  DistributedPick,
  Except,
  Merge,
  OverrideProperties,
  ReadonlyKeysOf,
  RenameKeys,
  RequireAtLeastOne,
  RequireExactlyOne,
  SetFieldType,
  SetNonNullable,
  SetOptional,
  SetReadonly,
  SetRequired,
  Spread,
  Tagged,
  Writable,
} from 'type-lattice';

enum Column {
  Title = 'title',
  Body = 'body',
}
type Note = { readonly title: string | null; body?: string; pinned: boolean };
type Columns = { readonly [Column.Title]: string | null; [Column.Body]?: string; pinned: boolean };
type Replies = { 200: 'ok'; '404'?: 'missing' };

// An enum member names the property of its value, and the other way round.
expectTypeOf<keyof Except<Note, Column.Title>>().toEqualTypeOf<'body' | 'pinned'>();
expectTypeOf<Except<Columns, 'title' | 'body'>>().toEqualTypeOf<{ pinned: boolean }>();
expectTypeOf<DistributedOmit<Note | Columns, Column>>().toEqualTypeOf<{ pinned: boolean }>();
expectTypeOf<DistributedPick<Note, Column.Body>>().toEqualTypeOf<{ body?: string }>();
expectTypeOf<DistributedPick<Columns, 'body'>>().toEqualTypeOf<{ body?: string }>();
expectTypeOf<SetOptional<Note, Column.Title>>().toEqualTypeOf<{
  readonly title?: string | null;
  body?: string;
  pinned: boolean;
}>();
expectTypeOf<SetRequired<Note, Column.Body>>().toEqualTypeOf<Required<Note>>();
expectTypeOf<SetRequired<Columns, 'body'>['body']>().toEqualTypeOf<string>();
expectTypeOf<ReadonlyKeysOf<SetReadonly<Note, Column.Body>>>().toEqualTypeOf<'title' | 'body'>();
expectTypeOf<ReadonlyKeysOf<Writable<Note, Column.Title>>>().toBeNever();
expectTypeOf<SetNonNullable<Note, Column.Title>['title']>().toEqualTypeOf<string>();
expectTypeOf<SetFieldType<Columns, 'title', 0>['title']>().toEqualTypeOf<0>();
expectTypeOf<OverrideProperties<Note, Record<Column, 0>>['title']>().toEqualTypeOf<0>();
expectTypeOf<Merge<Note, { [key: string]: unknown } & Record<Column, 0>>['title']>().toEqualTypeOf<0>();
expectTypeOf<Merge<Columns, { [key: string]: unknown; title: 0 }>['title']>().toEqualTypeOf<0>();
expectTypeOf<Merge<Note, { [key: number]: 0 } & Record<Column, 0>>['title']>().toEqualTypeOf<0>();
expectTypeOf<Spread<{ title: 1 }, Partial<Record<Column, 2>>>['title']>().toEqualTypeOf<1 | 2>();
expectTypeOf<RenameKeys<Columns, { title: 'name' }>['name']>().toEqualTypeOf<string | null>();
({ body: '', pinned: true }) satisfies RequireAtLeastOne<Note, Column>;
// @ts-expect-error neither key
({ pinned: true }) satisfies RequireAtLeastOne<Note, Column>;
// @ts-expect-error both keys
({ title: '', body: '', pinned: true }) satisfies RequireExactlyOne<Columns, 'title' | 'body'>;

// So do a number and its text.
expectTypeOf<Except<Replies, '200'>>().toEqualTypeOf<{ '404'?: 'missing' }>();
expectTypeOf<Except<Replies, 404>>().toEqualTypeOf<{ 200: 'ok' }>();
expectTypeOf<SetOptional<Replies, '200'>>().toEqualTypeOf<Partial<Replies>>();
expectTypeOf<SetRequired<Replies, 404>>().toEqualTypeOf<Required<Replies>>();
expectTypeOf<Except<{ [key: string]: 1; 0: 1; a: 1 }, '0'>>().toEqualTypeOf<{ [key: string]: 1; a: 1 }>();
expectTypeOf<DistributedPick<{ 200: 1; a: 1 } | { '200': 2; b: 2 }, 200>[200]>().toEqualTypeOf<1 | 2>();
// @ts-expect-error another key
type Padded = Except<Replies, '0200'>;

// A brand and a pattern are the keys of index signatures.
type Room = Tagged<string, 'Room'>;
expectTypeOf<Except<Record<Room, 1> & { size: 2 }, Room>>().toEqualTypeOf<{ size: 2 }>();
expectTypeOf<Except<{ [key: `on${string}`]: 1; onOpen: 1; id: 2 }, `on${string}`>>().toEqualTypeOf<{ id: 2 }>();

// A number's text is found among keys that are no numbers, and in an enum.
enum Status {
  Ok = '200',
}
expectTypeOf<Except<Replies & { a: 1 }, 'a' | '200'>>().toEqualTypeOf<{ '404'?: 'missing' }>();
expectTypeOf<Except<Replies, Status.Ok>>().toEqualTypeOf<{ '404'?: 'missing' }>();

// An intersection may write one property in both ways.
expectTypeOf<SetRequired<{ [Column.Body]?: string } & { body?: string }, 'body'>>().toEqualTypeOf<{ body: string }>();
