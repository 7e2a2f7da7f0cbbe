import { expectTypeOf } from 'expect-type';
import type { KeyName, KeysNamed, Spellings } from '../../../src/internal/key/same-key.js';
import type { DataKeys, TagsFor, Untagged } from '../../../src/internal/key/tag-key.js';
import type { Tagged } from 'type-lattice';

enum Column {
  Title = 'title',
  Code = '200',
}
enum Field {
  Title = 'title',
}
enum Status {
  Ok = 200,
}
enum Reply {
  Ok = 200,
}
declare const secret: unique symbol;
type Room = Tagged<string, 'Room'>;

expectTypeOf<KeyName<Column.Title | Status.Ok | typeof secret>>().toEqualTypeOf<'title' | '200' | typeof secret>();

expectTypeOf<Spellings<Column.Code>>().toEqualTypeOf<200 | '200'>();
expectTypeOf<Spellings<'01' | '1e3'>>().toEqualTypeOf<'01' | '1e3'>();
expectTypeOf<Spellings<string>>().toEqualTypeOf<string | number>();
expectTypeOf<Spellings<number>>().toEqualTypeOf<number | `${number}`>();
expectTypeOf<Spellings<never>>().toBeNever();
expectTypeOf<Field.Title>().toExtend<Spellings<Column.Title>>();
expectTypeOf<Reply.Ok>().toExtend<Spellings<Status.Ok>>();
expectTypeOf<Room>().toExtend<Spellings<Room>>();
expectTypeOf<'title'>().not.toExtend<Spellings<Room>>();

expectTypeOf<KeysNamed<{ title: 1; body: 1 }, Column.Title>>().toEqualTypeOf<'title'>();
expectTypeOf<KeysNamed<Record<Column, 1>, 'title' | 200>>().toEqualTypeOf<Column>();
expectTypeOf<KeysNamed<Record<Column, 1>, Field.Title>>().toEqualTypeOf<Column.Title>();
expectTypeOf<KeysNamed<{ 200: 1; '404': 1; 500: 1 }, '200' | 404>>().toEqualTypeOf<200 | '404'>();
expectTypeOf<KeysNamed<{ onA: 1; onB: 1; id: 1 }, `on${string}`>>().toEqualTypeOf<'onA' | 'onB'>();
expectTypeOf<KeysNamed<Record<string, 1>, 'id'>>().toEqualTypeOf<'id'>();
expectTypeOf<KeysNamed<Record<number, 1>, '7'>>().toEqualTypeOf<7>();
expectTypeOf<KeysNamed<Record<Room, 1>, Room>>().toEqualTypeOf<Room>();
expectTypeOf<KeysNamed<{ [secret]: 1; id: 1 }, typeof secret>>().toEqualTypeOf<typeof secret>();
expectTypeOf<KeysNamed<{ id: 1 }, 'name' | 1 | Room>>().toBeNever();

expectTypeOf<DataKeys<Tagged<{ id: 1 }, 'Row'>>>().toEqualTypeOf<'id'>();
expectTypeOf<DataKeys<Record<string, 1>>>().toEqualTypeOf<string>();
expectTypeOf<Untagged<Tagged<Tagged<[1, 2], 'A'>, 'B', 3> | Room | null>>().toEqualTypeOf<[1, 2] | string | null>();
expectTypeOf<Untagged<Record<string, 1>>>().toEqualTypeOf<Record<string, 1>>();
expectTypeOf<Untagged<any>>().toBeAny();
expectTypeOf<Untagged<unknown>>().toBeUnknown();

// The tags of a dictionary move to one with other values.
type Moved<From, To> = Record<string, To> &
  TagsFor<Tagged<Tagged<Record<string, From>, 'A', 1>, 'B'>, Record<string, To>>;
declare const moved:
  Moved<{ a_b: 1 }, { aB: 1 }> | Moved<string | null, { aB: 1 }> | Moved<Record<string, 1>, { aB: 1 }>;
moved satisfies Tagged<Tagged<Record<string, { aB: 1 }>, 'A', 1>, 'B'>;
// @ts-expect-error another tag
moved satisfies Tagged<object, 'C'>;
