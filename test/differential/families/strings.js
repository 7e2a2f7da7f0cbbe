import { uses } from '../compare.js';

const quote = (texts) => texts.map((text) => JSON.stringify(text));

const names = quote([
  ...['', 'a', 'A', '-', 'foo bar', 'foo\tbar\n', 'fooBar', 'FooBar', 'foo_bar', 'FOO_BAR', 'foo-bar', 'Foo-Bar'],
  ...['fooBAR', 'FOO_bar', 'XMLHttpRequest', 'parseHTML5Doc', 'UTF8String', 'HTML5', 'h1Tag', 'p2pNetwork'],
  ...['foo2bar', 'foo2Bar', 'foo2BAR', 'FOO2BAR', 'a1b2', 'A1B2', 'foo_1', '1foo', 'foo-1-2', 'video_4K', 'sha256_sum'],
  ...['--foo--bar--', '__proto__', '_id', '_fooBar', 'a_b_c', 'aB', 'aBC', 'aBCd', 'userIDs', 'foo_-_ bar'],
  ...['$foo', 'foo$bar', 'foo$Bar', '$Foo', '#fooBar', 'foo.bar', 'foo.Bar', 'foo::bar', '@foo/barBaz', 'v1.2.3'],
  ...['écoleÉté', 'ÉCOLE_ÉTÉ', 'straßeName', 'ΟΔΟΣ_ΟΔΟΣ', 'приветМир', 'İstanbulİl', 'matrix3D'],
]);
const subjects = [...names, 'string', 'any', 'never', 'unknown', '1', 'symbol', "'a_b' | 'cD'", 'Field.CreatedAt'];
const wordOptions = ['{}', '{ splitOnNumbers: true }', '{ splitOnNumbers: false }', '{ splitOnPunctuation: true }'];
const camelOptions = [...wordOptions, '{ preserveConsecutiveUppercase: true }', '{ preserveLeadingUnderscores: true }'];

const texts = [
  ...quote(['', 'a', ',', 'a,b', ',a,,b,', 'a, b, c', 'é,😀']),
  "'a,b' | 'c'",
  'string',
  'never',
  'Field.CreatedAt',
];
const lists = [
  ...['[]', "['a']", "['a', 'b']", "readonly ['a', 'b', 'c']", '[1, true, 2n, null, undefined, -1.5]', "['', '']"],
  ...[
    '[1, 2, 3, 4]',
    '[1, 2, 3, 4, 5]',
    '[1, 2, 3, 4, 5, 6, 7, 8, 9]',
    "['a' | 'b', 'c' | null]",
    "['a'] | ['b', 'c']",
  ],
  ...['string[]', "'a'[]", 'any', 'never', '[string, number]', "[never, 'a']", "['a'?]", '[Field.CreatedAt, boolean]'],
];

const affixes = ["'a'", "','", "''", "'a' | 'c'", 'string', '`${string},`', 'never'];
const positions = ['never', '0', '2', '-1', '-9', '9', '1 | -2'];
const casedProperties = ['Camel', 'Pascal', 'Snake', 'Kebab'].map((style) => `${style}CasedProperties`);
const objects = [
  ...['{ readonly user_id: 1; homeTown?: { zip_code: 2 }; LINE_1: 3; 0: 4 }', '{ a_b: 1 } | { cD: 2 } | null'],
  ...[
    '{ a_b: 1; aB: 2 }',
    '{ [key: string]: 1; a_b: 1 }',
    '{}',
    '{ a_b: 1 }[]',
    '() => void',
    'string',
    'any',
    'never',
  ],
];

/** @type {import('../compare.js').Family} */
export default {
  types: [
    'Split',
    'Join',
    'Trim',
    'Replace',
    'CamelCase',
    'PascalCase',
    'SnakeCase',
    'KebabCase',
    'DelimiterCase',
    'ScreamingSnakeCase',
    'Words',
    'NonEmptyString',
    'RemovePrefix',
    'RemoveSuffix',
    'StringLength',
    'StringRepeat',
    'StringSlice',
    'StringToNumber',
    ...casedProperties,
    'DelimiterCasedProperties',
    'Tagged',
  ],
  page: 'docs/type-fest-strings.md',
  declarations: `
    enum Field { CreatedAt = 'created_at' }
    type Branded<T> = T & { readonly brand: 'Branded' };
  `,
  pool: [
    ...uses('CamelCase', subjects, camelOptions),
    ...uses('PascalCase', subjects, camelOptions),
    ...uses('SnakeCase', subjects, wordOptions),
    ...uses('KebabCase', subjects, wordOptions),
    ...uses('Split', [...texts, 'any', '`a,${string}`'], ["','", "', '", "''", "',' | 'a'", 'string', 'never']),
    ...uses('Join', lists, ["'.'", "''", "', '"]),
    ...uses('Trim', [...texts, ...quote([' a ', '\n\t a b \r\n', '   ', '\u00A0\uFEFFa\u3000', '\u200Ba'])]),
    ...uses('Trim', ['any', '` ${string} `', '` a${number} `', '`a ${string} b`', 'Branded<string>']),
    ...uses(
      'Replace',
      texts,
      ["','", "', '", "'x'"],
      ["'-'", "''", "',,'", "'1' | '2'"],
      ['{}', '{ all: true }', '{ all: boolean }'],
    ),
    ...uses(
      'Split',
      ['`a,${string},b`', '`a${number}`', 'string', "'a,b'"],
      ["','", "''"],
      ['{ strictLiteralChecks: false }'],
    ),
    ...uses('DelimiterCase', subjects, ["'.'", "''", "'__' | '/'"]),
    ...uses('ScreamingSnakeCase', subjects, wordOptions.slice(0, 2)),
    ...uses('Words', [...names, 'never', "'a_b' | 'cD'", 'Field.CreatedAt'], wordOptions),
    ...uses('NonEmptyString', [...texts, 'any', "'' | 'a'", '`a${string}`', 'Uppercase<string>', 'Branded<string>']),
    ...['RemovePrefix', 'RemoveSuffix'].flatMap((type) =>
      uses(type, [...texts, 'any'], affixes, ['{}', '{ strict: false }']),
    ),
    ...uses('StringLength', [...texts, ...names, 'any', '`a${string}`']),
    ...uses('StringRepeat', [...texts, '`a${string}`'], ['0', '2', '12', '2.5', '0 | 3', 'number', 'never']),
    ...uses('StringSlice', ["''", "'abcd'", "'é😀' | 'xyz'", 'never'], positions, positions),
    ...uses('StringToNumber', [
      ...texts,
      'any',
      '`${number}`',
      ...quote(['0', '-0', '-1.5', '1.50', '1e21', '1e+21', '0x10', 'Infinity', '-Infinity', 'NaN']),
    ]),
    ...casedProperties.flatMap((type) => uses(type, objects, wordOptions.slice(0, 3))),
    ...uses('DelimiterCasedProperties', objects, ["'.'"]),
  ],
  differences: [
    {
      reason: 'Only a change of case ends a word: a character without case does not, and an emoji stays whole.',
      cases: [
        ["SnakeCase<'日本語Text'>", "'日本語_text'", "'日_本_語_text'"],
        ["KebabCase<'a😀b'>", "'a😀b'", "'a-😀b'"],
        ["SnakeCase<'FOO.BAR'>", "'foo.bar'", "'fo_o._bar'"],
        ["CamelCase<'AB.c'>", "'ab.c'", "'aB.c'"],
        ["PascalCase<'AB.c'>", "'Ab.c'", "'AB.c'"],
      ],
    },
    {
      reason: 'A separator before punctuation is still a separator.',
      cases: [
        ["SnakeCase<'foo_$bar'>", "'foo_$bar'", "'foo$bar'"],
        ["KebabCase<'foo_$bar'>", "'foo-$bar'", "'foo$bar'"],
      ],
    },
    {
      reason: 'The result for a pattern or a branded string must hold the result for each of its values.',
      cases: [
        ['CamelCase<`foo_${string}`>', '`foo${string}`', "'foo'"],
        ['CamelCase<Branded<string>>', 'string', "''"],
        ['PascalCase<`foo_${string}`>', '`Foo${string}`', "'Foo'"],
        ['SnakeCase<`fooBar-${string}`>', '`foo_bar${string}`', '`fooBar-${string}`'],
        ['KebabCase<Uppercase<string>>', 'string', 'Uppercase<string>'],
        ['Trim<`Dear ${string}`>', 'string', '`Dear ${string}`'],
        ["Split<Branded<'a,b,c'>, ','>", 'string[]', '[string, string]'],
        ["Replace<`${string},a`, ',', '-'>", 'string', '`${string}-a`'],
        ["Replace<`a,${number}`, '.', ''>", 'string', '`a,${number}`'],
        ["Replace<'a,b', string, '-'>", 'string', "'a-b'"],
        ["Replace<any, ',', '-'>", 'string', '`${string}-${string}` | `${any}`'],
      ],
    },
    {
      reason: 'Each member of a union is converted on its own.',
      cases: [
        ["PascalCase<'a_b' | 2>", "'AB' | 2", "'aB' | 2"],
        ["Join<[1, 2, 3], '.' | '-'>", "'1.2.3' | '1-2-3'", "'1.2.3' | '1-2-3' | '1.2-3' | '1-2.3'"],
      ],
    },
    {
      reason: 'An optional or a rest element may be absent, and then no delimiter stands for it.',
      cases: [
        ["Join<['a', 'b'?], '.'>", "'a' | 'a.' | 'a.b'", "'a.' | 'a.b'"],
        ["Join<['a', ...string[]], '.'>", "'a' | `a.${string}`", '`a.${string}`'],
        ["Join<[...string[], 'a'], '.'>", "'a' | `${string}.a`", '`${string}.a`'],
      ],
    },
    {
      reason: 'An item of type `any` is some string.',
      cases: [["Join<[any, 'a'], '.'>", '`${string}.a`', '`${any}.a`']],
    },
    {
      reason: 'The methods of JavaScript strings say otherwise.',
      cases: [
        ["Replace<'ab', '', '-'>", "'-ab'", "'a-b'"],
        ["Replace<'ab', '', '-', { all: true }>", "'-a-b-'", "'a-b-'"],
        ["Trim<'\\u0085a'>", "'\\u0085a'", "'a'"],
      ],
    },
    {
      reason: 'The result holds the result for every value.',
      cases: [
        ['Words<string>', 'string[]', '[]'],
        ['Words<`a-${string}`>', "['a', ...string[]]", "['a']"],
        ["RemovePrefix<`a${string}`, 'ab'>", 'string', '`a${string}`'],
        ["RemoveSuffix<`${string}b`, 'ab'>", 'string', '`${string}b`'],
        ["StringSlice<'abc', number>", 'string', "''"],
        ['StringToNumber<`${bigint}`>', 'number', 'never'],
        ['StringRepeat<any, 2>', 'string', "'' | `${any}${any}`"],
        ["Split<any, '.', { strictLiteralChecks: false }>", 'string[]', '[any] | [string, string]'],
      ],
    },
    {
      reason: 'A placeholder at the cut is not looked into.',
      cases: [
        ["RemovePrefix<`${number}px`, 'a'>", 'string', '`${number}px`'],
        ['StringSlice<`ab${string}`, 0, 1>', 'string', "'a'"],
        ['StringRepeat<`${number}px`, 2>', 'string', '`${number}px${number}px`'],
      ],
    },
    {
      reason: 'A fraction is dropped, as the methods do.',
      cases: [
        ["StringSlice<'abc', 1.5>", "'bc'", "''"],
        ["StringRepeat<'a', 1e-7>", "''", 'string'],
      ],
    },
    {
      reason: '`repeat` throws.',
      cases: [["StringRepeat<'a', -1>", "string & Violation<'count must be from 0 to 999,999', -1>", 'never']],
    },
    { reason: 'The delimiter is taken as it is.', cases: [["DelimiterCase<'aB', 'X'>", "'aXb'", "'axb'"]] },
    {
      reason: 'A character without case does not end a word.',
      cases: [
        ["Words<'FOO.BAR'>", "['FOO', '.BAR']", "['FO', 'O.', 'BAR']"],
        ["ScreamingSnakeCase<'FOO.BAR'>", "'FOO.BAR'", "'FO_O._BAR'"],
      ],
    },
    { reason: 'A brand does not make it longer.', cases: [["NonEmptyString<Branded<''>>", 'never', "Branded<''>"]] },
    { reason: 'A tagged literal counts as its text.', cases: [["StringLength<Tagged<'ab', 'Code'>>", '2', 'number']] },
    { reason: '`unknown` stays.', cases: [['CamelCasedProperties<unknown>', 'unknown', '{}']] },
    {
      reason: 'A pattern or a brand stays an index signature.',
      cases: [
        ['CamelCasedProperties<Record<`a_${string}`, 1>>', '{ [key: `a${string}`]: 1 }', '{ a: 1 }'],
        ['CamelCasedProperties<Record<Branded<string>, 1>>', 'Record<Branded<string>, 1>', "{ '': 1 }"],
      ],
    },
    {
      reason: 'Methods of the language are not renamed.',
      cases: [
        ["'getTime' extends keyof SnakeCasedProperties<Date> ? 1 : 0", '1', '0'],
        ["'indexOf' extends keyof KebabCasedProperties<readonly 1[]> ? 1 : 0", '1', '0'],
      ],
    },
    {
      reason: 'Each word is put in small letters on its own.',
      cases: [
        ['DelimiterCase<"ΟΔΟΣ_ΟΔΟΣ", \'.\'>', "'οδος.οδος'", "'οδοσ.οδος'"],
        ['DelimiterCase<"ΟΔΟΣ_ΟΔΟΣ", \'\'>', "'οδοςοδος'", "'οδοσοδος'"],
      ],
    },
    {
      reason: 'Punctuation starts a word after a digit too.',
      cases: [['Words<"v1.2.3", { splitOnNumbers: false }>', "['v1', '.2', '.3']", "['v1.2.3']"]],
    },
  ],
};
