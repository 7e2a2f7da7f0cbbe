import { refused, uses } from '../compare.js';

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

/** @type {import('../compare.js').Family} */
export default {
  types: ['Split', 'Join', 'Trim', 'Replace', 'CamelCase', 'PascalCase', 'SnakeCase', 'KebabCase'],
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
      reason: 'The option that splits a pattern as if its placeholders held no delimiter is left out.',
      cases: [["Split<`a,${string}`, ',', { strictLiteralChecks: false }>", refused, "['a', string]"]],
    },
  ],
};
