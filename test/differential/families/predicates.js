import { uses } from '../compare.js';

const conditions = ['true', 'false', 'boolean', 'any', 'never'];
const arrays = [
  ...['any', 'never', '[]', '[1]', '[1, 2?]', '[1?]', 'readonly [1, 2]', '[first: 1, second: 2]', '[any]', '[never]'],
  ...['[1, ...1[]]', '[1?, ...1[]]', '[...1[], 1]', '[1, ...2[], 3]', '1[]', 'readonly 1[]', 'never[]', 'any[]'],
  ...['[1] | [2]', '[1] | 1[]', '[] | [1, ...1[]]', 'Branded<[1]>', 'Branded<1[]>'],
];
const lookalikes = [
  ...['any', 'never', 'unknown', '{}', 'null', '0', '0 | 1', '[any]', '[never]', '{ a: 1 }', '{ a?: 1 }'],
  ...['{ readonly a: 1 }', '{ a: 1; b: 2 }', '{ a: 1 } & { b: 2 }', '{ a: 1 } & { a: 1 }', '{ a: 1 } | { a: 1 }'],
  ...['{ a: 1 } | { a: 1; b?: 2 }', '{ a: 1 } | { readonly a: 1 }'],
];
const types = [
  ...arrays,
  ...lookalikes,
  ...['void', 'undefined', 'object', 'boolean', 'string', 'number', 'bigint', 'symbol'],
  ...['true', "''", "'a'", "'toString'", '0', '1', '-1.5', '0n', '1n', 'typeof token', 'Colour', 'Colour.Red'],
  ...['`a${string}`', '`${number}`', 'Uppercase<string>', "'a' | (string & {})", '1 | (number & {})'],
  ...["'a' | 'b'", '0 | 1', "'a' | 1", "'a' | number", '1 | null', 'boolean | 1', "'a' | `b${string}`"],
  ...["'a'", 'string', '1', 'number', 'true', 'boolean', '1n', 'bigint'].map((base) => `Branded<${base}>`),
  ...['() => void', 'Date'],
];

/** @type {import('../compare.js').Family} */
export default {
  types: [
    'IsAny',
    'IsNever',
    'IsUnknown',
    'IsEqual',
    'IsUnion',
    'IsLiteral',
    'IsTuple',
    'If',
    'And',
    'Or',
    'IsStringLiteral',
    'IsNumericLiteral',
    'IsNullable',
    'IsOptional',
  ],
  page: 'docs/predicates.md',
  declarations: `
    enum Colour { Red = 'red', Blue = 'blue' }
    enum Level { Low, High }
    declare const token: unique symbol;
    type Branded<T> = T & { readonly brand: 'Branded' };
  `,
  pool: [
    ...['IsAny', 'IsNever', 'IsUnknown', 'IsUnion', 'IsLiteral'].flatMap((name) => uses(name, types)),
    ...['IsStringLiteral', 'IsNumericLiteral', 'IsNullable', 'IsOptional'].flatMap((name) => uses(name, types)),
    ...types.map((type) => `IsEqual<${type}, ${type}>`),
    ...uses('IsEqual', lookalikes, lookalikes),
    ...uses('IsTuple', arrays, ['{}', '{ fixedLengthOnly: true }', '{ fixedLengthOnly: false }']),
    ...uses('If', conditions, ['1', 'never', 'unknown'], ['2', 'any']),
    ...uses('And', conditions, conditions),
    ...uses('Or', conditions, conditions),
  ],
  differences: [
    {
      reason: 'A member of a numeric enum is one value, as a member of a string enum is.',
      cases: [
        ['IsLiteral<Level.Low>', 'true', 'false'],
        ['IsLiteral<Level>', 'true', 'false'],
        ['IsNumericLiteral<Level>', 'true', 'false'],
      ],
    },
  ],
};
