import { expectTypeOf } from 'expect-type';
import type { IntRange, StringExcept, Tagged, Violation } from 'type-lattice';
import { some } from '../support.js';

/** The members of `Text` that `StringExcept<Words>` admits. */
type Admitted<Words extends string, Text> = Extract<Text, StringExcept<Words>>;
type Irregular<Words> = Violation<'only literals and prefix patterns can be left out', Words>;
enum Mode {
  Read = 'read',
  Write = 'write',
}

// Words, their prefixes and their extensions.
type Near = '' | 'd' | 'don' | 'dot' | 'dones' | 'Do' | 'do ' | 'od' | '42' | 'dé' | 'да' | 'δο' | 'do日' | '😀';
expectTypeOf<Admitted<'do' | 'done', Near | 'do' | 'done'>>().toEqualTypeOf<Near>();
expectTypeOf<Admitted<'', '' | ' ' | 'a' | '日'>>().toEqualTypeOf<' ' | 'a' | '日'>();
expectTypeOf<Admitted<'GET' | 'get', 'GET' | 'get' | 'Get' | 'gET' | '日'>>().toEqualTypeOf<'Get' | 'gET' | '日'>();
expectTypeOf<Admitted<'a_1' | '404', 'a_1' | '404' | 'a_' | 'a_2' | '40'>>().toEqualTypeOf<'a_' | 'a_2' | '40'>();
expectTypeOf<Admitted<'да' | '😀', 'да' | '😀' | 'до' | 'д' | '😀😀'>>().toEqualTypeOf<'до' | 'д' | '😀😀'>();
expectTypeOf<Admitted<Mode.Read, Mode | 'read'>>().toEqualTypeOf<Mode.Write>();

// What it cannot admit.
expectTypeOf<Admitted<'root', 'բարեւ' | 'Բարեւ' | 'բարեւ!'>>().toEqualTypeOf<'Բարեւ' | 'բարեւ!'>();
expectTypeOf<Admitted<'_id', '日本' | '_日本'>>().toEqualTypeOf<'_日本'>();

// Prefix patterns.
type Attribute = `data-${string}` | `on${string}` | 'id';
type Plain = 'data' | 'data_id' | 'dé' | 'o' | 'idé' | 'my-data-id';
expectTypeOf<Admitted<Attribute, Plain | 'data-' | 'data-é' | 'on' | 'onZ' | 'id'>>().toEqualTypeOf<Plain>();

// Types that may hold a word.
expectTypeOf<Admitted<'root', string>>().toBeNever();
expectTypeOf<Admitted<'root', `r${string}` | `root${string}` | `${string}t` | Lowercase<string>>>().toBeNever();
expectTypeOf<Admitted<'root', Tagged<string, 'Id'> | Tagged<'root', 'Id'>>>().toBeNever();
some<`user-${string}` | Tagged<'guest', 'Id'>>() satisfies StringExcept<'root'>;

// The extremes, and misuse.
expectTypeOf<StringExcept<never>>().toEqualTypeOf<string>();
expectTypeOf<StringExcept<string>>().toBeNever();
expectTypeOf<StringExcept<any>>().toExtend<Violation>();
// @ts-expect-error not a string
type Unknown = StringExcept<unknown>;
expectTypeOf<StringExcept<`${string}.ts`>>().toEqualTypeOf<Irregular<`${string}.ts`>>();
expectTypeOf<StringExcept<`a${number}` | 'b'>>().toEqualTypeOf<Irregular<`a${number}` | 'b'>>();
expectTypeOf<StringExcept<Uppercase<string>>>().toEqualTypeOf<Irregular<Uppercase<string>>>();
expectTypeOf<StringExcept<Tagged<'a', 'Id'>>>().toEqualTypeOf<Irregular<Tagged<'a', 'Id'>>>();

// The limit: each letter of one word ends a prefix.
type TooMany = Violation<'too many prefixes to leave out', 800>;
type TenTimes<Text extends string> = `${Text}${Text}${Text}${Text}${Text}${Text}${Text}${Text}${Text}${Text}`;
type Longest = TenTimes<TenTimes<'abababab'>>;
expectTypeOf<Admitted<Longest, Longest | `${Longest}a`>>().toEqualTypeOf<`${Longest}a`>();
expectTypeOf<StringExcept<`${Longest}a`>>().toEqualTypeOf<TooMany>();
expectTypeOf<StringExcept<`${IntRange<0, 50>}-${string}`>>().toEqualTypeOf<TooMany>();

// A stricter exclusion fits a looser one.
type Login = StringExcept<'root' | 'Root' | 'roots' | 'r2' | `sys-${string}`>;
some<Login>() satisfies StringExcept<'root'>;
some<Login>() satisfies StringExcept<'roots' | `sys-${string}`>;
some<Login>() satisfies StringExcept<'sys-log'>;
// @ts-expect-error it may be 'r2'
some<StringExcept<'root'>>() satisfies StringExcept<'root' | 'r2'>;
// @ts-expect-error it may be 'root'
some<StringExcept<'roots'>>() satisfies StringExcept<'root'>;
// @ts-expect-error it may be 'AA'
some<StringExcept<'A'>>() satisfies StringExcept<'AA'>;
// @ts-expect-error it may be 'Root'
some<StringExcept<'root'>>() satisfies StringExcept<'Root'>;

// As a tag it narrows, and as a key it indexes.
(event: { type: 'key'; code: number } | { type: StringExcept<'key'>; code: null }) =>
  event.type === 'key' ? expectTypeOf(event.code).toBeNumber() : expectTypeOf(event.code).toBeNull();
const flags: Record<StringExcept<'length'>, boolean> = { long: true };
expectTypeOf<(typeof flags)['len']>().toBeBoolean();
// @ts-expect-error left out
flags.length;
