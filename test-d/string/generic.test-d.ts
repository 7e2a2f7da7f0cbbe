import { expectTypeOf } from 'expect-type';
import type {
  CamelCase,
  CamelCasedProperties,
  DelimiterCase,
  Join,
  KebabCase,
  KebabCasedProperties,
  NonEmptyString,
  PascalCase,
  PascalCasedProperties,
  RemovePrefix,
  RemoveSuffix,
  Replace,
  ScreamingSnakeCase,
  SnakeCase,
  SnakeCasedProperties,
  Split,
  StringLength,
  StringRepeat,
  StringSlice,
  StringToNumber,
  Tagged,
  Trim,
  Words,
} from 'type-lattice';
import { some } from '../support.js';

// While its argument is generic, each result is already known to be a string, or a list of strings.
function generic<Text extends string, Items extends string[], N extends number>() {
  some<Split<Text, ','>>() satisfies string[];
  some<Join<Items, ','>>() satisfies string;
  some<Trim<Text>>() satisfies string;
  some<Replace<Text, 'a', 'b'>>() satisfies string;
  some<Replace<Text, 'a', 'b', { all: true }>>() satisfies string;
  some<CamelCase<Text>>() satisfies string;
  some<PascalCase<Text>>() satisfies string;
  some<SnakeCase<Text>>() satisfies string;
  some<KebabCase<Text>>() satisfies string;
  some<
    [
      DelimiterCase<Text, '.'>,
      DelimiterCase<'aB', Text>,
      ScreamingSnakeCase<Text>,
      StringSlice<Text, 1>,
      StringSlice<'ab', N>,
    ]
  >() satisfies string[];
  some<
    [RemovePrefix<Text, 'a'>, RemoveSuffix<'a', Text>, StringRepeat<Text, 2>, StringRepeat<'a', N>]
  >() satisfies string[];
  some<[StringLength<Text>, StringToNumber<Text>]>() satisfies number[];
  some<Words<Text>>() satisfies string[];
  some<NonEmptyString<Text>>() satisfies Text;

  // @ts-expect-error Text may be empty
  some<Text>() satisfies NonEmptyString<Text>;
  // @ts-expect-error Text may be ' a'
  some<Text>() satisfies Trim<Text>;
  // @ts-expect-error Text may be ' a'
  some<Trim<Text>>() satisfies Text;
  // @ts-expect-error Text may be 'a_b'
  some<CamelCase<Text>>() satisfies Text;
  // @ts-expect-error Text may be 'ab'
  some<RemovePrefix<Text, 'a'>>() satisfies Text;
  // @ts-expect-error the results differ
  some<RemovePrefix<Text, 'a'>>() satisfies RemovePrefix<Text, 'b'>;
  // @ts-expect-error the results differ
  some<Split<Text, ',' | ';'>>() satisfies Split<Text, ';'>;
  // @ts-expect-error the results differ
  some<Join<Items, string>>() satisfies Join<Items, ';'>;
  // @ts-expect-error the results differ
  some<DelimiterCase<Text, string>>() satisfies DelimiterCase<Text, ';'>;
  // @ts-expect-error the results differ
  some<Replace<Text, 'a', 'b'>>() satisfies Replace<Text, 'a', 'b', { all: true }>;
  // @ts-expect-error the results differ
  some<SnakeCase<Text>>() satisfies KebabCase<Text>;
  // @ts-expect-error the results differ
  some<SnakeCase<Text>>() satisfies SnakeCase<Text, { splitOnNumbers: true }>;
  // @ts-expect-error the results differ
  some<CamelCase<Text>>() satisfies CamelCase<Text, { preserveLeadingUnderscores: true }>;
  // @ts-expect-error the results differ
  some<Words<Text>>() satisfies Words<Text, { splitOnNumbers: false }>;
  // @ts-expect-error Text may be 'a'
  some<string>() satisfies CamelCase<Text>;
  // @ts-expect-error Text may be 'a'
  some<string[]>() satisfies Split<Text, ','>;
}

// So they compose, and make keys.
type Slug<Title extends string> = Join<Split<KebabCase<Replace<Trim<Title>, '&', 'and', { all: true }>>, '-'>, '+'>;
expectTypeOf<Slug<' Salt & Pepper '>>().toEqualTypeOf<'salt+and+pepper'>();

type Fields<List extends string> = Record<Trim<Split<List, ','>[number]>, true>;
expectTypeOf<Fields<'id, name'>>().toEqualTypeOf<{ id: true; name: true }>();

type Getters<T> = { [K in keyof T & string as `get${PascalCase<K>}`]: T[K] };
expectTypeOf<Getters<{ user_id: 1 }>>().toEqualTypeOf<{ getUserId: 1 }>();

type InThreeCases<T> = { [K in keyof T as SnakeCase<K> | KebabCase<K> | PascalCase<K>]: T[K] };
expectTypeOf<InThreeCases<{ userId: 1 }>>().toEqualTypeOf<{ user_id: 1; 'user-id': 1; UserId: 1 }>();

// A narrower bound promises more.
function bounded<Text extends 'on_open' | 'on_close', Row extends { user_id: number }>() {
  some<CamelCase<Text>>() satisfies 'onOpen' | 'onClose';
  some<RemovePrefix<Text, 'on_'>>() satisfies 'open' | 'close';
  some<StringLength<Text>>() satisfies 7 | 8;
  some<Split<Text, '_'>>() satisfies ['on', 'open' | 'close'];
  some<CamelCasedProperties<Row>>().userId satisfies number;
  some<PascalCasedProperties<Row>>().UserId satisfies number;
  some<KebabCasedProperties<Row>>()['user-id'] satisfies number;
  // @ts-expect-error the key is converted
  some<CamelCasedProperties<Row>>().user_id;
  // @ts-expect-error its keys are not converted
  some<Row>() satisfies CamelCasedProperties<Row>;
  // @ts-expect-error the results differ
  some<SnakeCasedProperties<Row>>() satisfies KebabCasedProperties<Row>;
  // @ts-expect-error the results differ
  some<SnakeCasedProperties<Row>>() satisfies SnakeCasedProperties<Row, { splitOnNumbers: true }>;
}

// An alias that is instantiated later gives the direct result, wherever its parameter is.
type OfText<Text extends string> = [
  Split<Text, '_'>,
  Trim<Text>,
  Replace<Text, '_', '-'>,
  CamelCase<Text>,
  PascalCase<Text>,
  SnakeCase<Text>,
  KebabCase<Text>,
  ScreamingSnakeCase<Text>,
  DelimiterCase<Text, '.'>,
  Words<Text>,
  NonEmptyString<Text>,
  RemovePrefix<Text, 'a_'>,
  RemoveSuffix<Text, 'C'>,
  StringLength<Text>,
  StringRepeat<Text, 2>,
  StringSlice<Text, 1, -1>,
  StringToNumber<Text>,
  Join<[Text, 1], Text>,
];
expectTypeOf<OfText<'a_bC'>>().toEqualTypeOf<
  [
    ['a', 'bC'],
    'a_bC',
    'a-bC',
    'aBC',
    'ABC',
    'a_b_c',
    'a-b-c',
    'A_B_C',
    'a.b.c',
    ['a', 'b', 'C'],
    'a_bC',
    'bC',
    'a_b',
    4,
    'a_bCa_bC',
    '_b',
    never,
    'a_bCa_bC1',
  ]
>();
type InPattern<Part extends string> = OfText<`a_${Part}`>;
expectTypeOf<InPattern<'bC'>>().toEqualTypeOf<OfText<'a_bC'>>();
type InTag<Text extends string> = OfText<Tagged<Text, 'Name'>>;
expectTypeOf<InTag<' a_bC'>>().toEqualTypeOf<OfText<Tagged<' a_bC', 'Name'>>>();
type InSpread<Items extends string[]> = Join<['a', ...Items], '.'>;
expectTypeOf<InSpread<['b', 'c']>>().toEqualTypeOf<'a.b.c'>();
type InObject<X, Key extends string> = [
  CamelCasedProperties<{ a_b: X }>,
  SnakeCasedProperties<Record<Key, X>>,
  PascalCasedProperties<X[]>,
];
expectTypeOf<InObject<1, 'cD'>>().toEqualTypeOf<[{ aB: 1 }, { c_d: 1 }, 1[]]>();
type WithOptions<On extends boolean> = [
  SnakeCase<'a1', { splitOnNumbers: On }>,
  CamelCase<'_a', { preserveLeadingUnderscores: On }>,
  Words<'a.b', { splitOnPunctuation: On }>,
  Replace<'aa', 'a', 'b', { all: On }>,
  Split<`a.${string}`, '.', { strictLiteralChecks: On }>,
  RemovePrefix<'a-b', `${string}-`, { strict: On }>,
];
expectTypeOf<WithOptions<true>>().toEqualTypeOf<['a_1', '_a', ['a', 'b'], 'bb', string[], string]>();
expectTypeOf<WithOptions<false>>().toEqualTypeOf<['a1', 'a', ['a', '.b'], 'ba', ['a', string], 'b']>();

// A caller forwards it.
declare function convert<Text extends string>(text: NonEmptyString<Text>): OfText<Text>;
declare function rename<T>(value: T): CamelCasedProperties<T>;
<Text extends string>(text: NonEmptyString<Text>): OfText<Text> => convert(text);
<T>(value: T): CamelCasedProperties<T> => rename(value);
