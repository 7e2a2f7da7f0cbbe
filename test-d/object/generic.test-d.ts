import { expectTypeOf } from 'expect-type';
import type {
  Entries,
  Entry,
  Except,
  GetTagMetadata,
  InvariantOf,
  Merge,
  NonEmptyObject,
  OmitIndexSignature,
  OverrideProperties,
  RenameKeys,
  RequireOneOrNone,
  SetFieldType,
  SetRequired,
  SingleKeyObject,
  Spread,
  Tagged,
  ValueOf,
  Writable,
} from 'type-lattice';
import { some } from '../support.js';

type Row = { readonly id: number; email?: string; note: string | null };

// An entry is what the bound promises of every key, and no more.
function total<Scores extends Record<string, number>>(scores: Scores) {
  let sum = 0;
  for (const [, score] of Object.entries(scores) as Entries<Scores>) sum += score;
  return sum;
}
const keyOf = <T extends Row>([key]: Entry<T>): keyof T => key;
const valueOf = <T extends Row>(entries: Entries<T>): T[keyof T] | undefined => entries[0]?.[1];
const ofMap = <T extends Map<string, Date>>(entries: Entries<T>): [string, Date][] => entries;
const ofList = <T extends readonly Date[]>(entry: Entry<T>): [number, Date] => entry;
// @ts-expect-error T may have other keys
const onlyKey = <T extends { a: number }>([key]: Entry<T>): 'a' => key;
// @ts-expect-error T may have other values
const onlyValues = <T extends { a: number }>(entries: Entries<T>): [PropertyKey, number][] => entries;

const anyValue = <T extends Record<string, number>>(value: ValueOf<T>): number => value;
const sameValue = <T>(value: ValueOf<T>): T[keyof T] => value;
const someValue = <T, Key extends keyof T>(from: T, key: Key): ValueOf<T, Key> => from[key];
// @ts-expect-error T may have other values
const onlyValue = <T extends { a: number }>(value: ValueOf<T>): number => value;

function force<T extends object, Key extends keyof T>(target: T, key: Key, value: T[Key]) {
  (target as Writable<T>)[key] = value;
  // @ts-expect-error not a value of that key
  (target as Writable<T>)[key] = 1;
}
function renumber<T extends Row>(row: Writable<T>, partly: Writable<T, 'note'>): T {
  row.id = 1;
  // @ts-expect-error only the note is writable
  partly.id = 1;
  // @ts-expect-error no such key
  row.other;
  return row;
}
function fill<List extends readonly 1[], Table extends ReadonlyMap<1, 2>>(
  list: Writable<List>,
  table: Writable<Table>,
) {
  list.push(1);
  table.set(1, 2);
}
// @ts-expect-error a readonly array is no writable one
const thaw = <List extends readonly 1[]>(list: List): Writable<List> => list;
declare function freeze<T>(draft: Writable<T>): T;
expectTypeOf(freeze({ a: 1 })).toEqualTypeOf<{ a: number }>();

declare function hasEmail<T extends { email?: string }>(row: T): row is SetRequired<T, 'email'>;
declare function has<T, Key extends keyof T>(row: T, key: Key): row is SetRequired<T, Key>;
const emailOf = <T extends Row>(row: T): string => (hasEmail(row) ? row.email : '');
const row = some<Row>();
if (has(row, 'email')) row.email satisfies string;
// @ts-expect-error the email may be missing
const unchecked = <T extends Row>(row: T): SetRequired<T, 'email'> => row;
declare function save<T extends Row>(row: SetRequired<T, 'email'>): T;
save({ id: 1, email: '', note: null, extra: 1 }).extra;

function read<T extends Row>(
  merged: Merge<T, { seen: true }>,
  spread: Spread<T, { seen?: true }>,
  overridden: OverrideProperties<T, { id: string }>,
  retyped: SetFieldType<T, 'id', string>,
  renamed: RenameKeys<T, { id: 'key' }>,
  choice: RequireOneOrNone<T, 'email' | 'note'>,
  filled: NonEmptyObject<T>,
  named: OmitIndexSignature<T>,
  single: SingleKeyObject<T>,
  pinned: InvariantOf<T>,
) {
  [merged.seen, spread.seen] satisfies [true, true | undefined];
  [overridden.id, retyped.id] satisfies string[];
  [merged.id, spread.id, renamed.key, choice.id, filled.id, named.id, single.id, pinned.id] satisfies number[];
  // @ts-expect-error the key has a new name
  renamed.id;
  // @ts-expect-error the key has a new type
  overridden.id satisfies number;
}
// @ts-expect-error the bound has no such key
type Typo<T extends Row> = OverrideProperties<T, { di: string }>;

// A generic caller forwards its parameters, and the result is the direct one.
declare function omit<T, Key extends keyof T>(from: T, key: Key): Except<T, Key>;
const forward = <T, Key extends keyof T>(from: T, key: Key): Except<T, Key> => omit(from, key);
declare function sortBy<T>(order: SingleKeyObject<T>): void;
const sortAgain = <T>(order: SingleKeyObject<T>) => sortBy<T>(order);
type Rename<T extends object, Names extends Record<string, string>> = RenameKeys<T, Names>;
expectTypeOf<Rename<{ a: 1 }, { a: 'b' }>>().toEqualTypeOf<{ b: 1 }>();
type Retype<T, Key extends keyof T> = SetFieldType<T, Key, 0>;
expectTypeOf<Retype<{ a: 1 }, 'a'>>().toEqualTypeOf<{ a: 0 }>();
const reorder = <T>(value: Tagged<Tagged<T, 'A'>, 'B'>): Tagged<Tagged<T, 'B'>, 'A'> => value;
const parse = <T extends Tagged<string, 'Json', unknown>>(text: T) => JSON.parse(text) as GetTagMetadata<T, 'Json'>;
expectTypeOf(parse(some<Tagged<string, 'Json', Date>>())).toEqualTypeOf<Date>();

// Options that are spread over options are options.
type Options = { retry?: 1; json?: boolean };
type Checked<T extends Options> = T;
type Defined<T> = { [K in keyof T as T[K] extends undefined ? never : K]: T[K] };
type Extended<Base extends Options, More extends Options> =
  Checked<Spread<Base, Defined<More>>> | Checked<Spread<Base, More>>;
