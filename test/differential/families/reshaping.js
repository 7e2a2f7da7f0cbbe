import { refused, uses } from '../compare.js';
import objects, { dictionaries, flat, indexed, keys, records } from './objects.js';

const shapes = [...records, 'Variants'];
const pairs = ['Plain', 'Parent', 'Variants', '{ a?: 9; readonly z: 9 }', '{}'];
const renamings = [
  "{ a: 'z' }",
  "{ a: 'b'; b: 'a' }",
  "{ a: 'b' }",
  "{ a: 'z'; b: 'z' }",
  "{ a: 'y' | 'z' }",
  '{ a: string }',
  "{ q: 'z' }",
];

const pool = [
  ...['SharedUnionFields', 'AllUnionFields'].flatMap((type) =>
    uses(type, [
      ...pairs.flatMap((left) => pairs.map((right) => `${left} | ${right}`)),
      'Plain | Parent | null | 1[] | Date',
      'any',
      'never',
    ]),
  ),
  ...uses('TaggedUnion', ["'t'"], ['{ a: { x: 1 }; b: {} }', '{ a: { x: 1 } | { y?: 1 } }', '{}', 'never']).map(flat),
  ...['ExcludeStrict', 'ExtractStrict'].flatMap((type) =>
    uses(
      type,
      ["1 | 2 | 'a'", 'Variants', 'string', 'never', 'unknown'],
      ['1', 'number', '1 | 3', "'a'", "{ kind: 'x' }", 'never', 'unknown'],
    ),
  ),
  ...uses('UnionToTuple', [
    'any',
    'never',
    'unknown',
    'boolean | 1',
    'Letter',
    'Variants',
    '{ a: 1 } | { a: 1; b: 2 }',
    'keyof Date',
  ]),
  ...uses('LiteralToPrimitive', [
    'any',
    'never',
    'unknown',
    'void',
    'Letter | Digit',
    'true | 1n | null | undefined | typeof secret',
    'Plain',
  ]),
  ...uses(
    'ConditionalExcept',
    [...shapes, ...dictionaries, 'never', 'unknown'],
    ['number', 'string', 'number | undefined', 'Function', 'never', 'unknown'],
  ),
  ...uses('Entry', [
    ...shapes,
    ...indexed,
    ...dictionaries,
    '1[]',
    'Map<1, 2>',
    'Set<1>',
    'never',
    'unknown',
    'string',
  ]),
  ...uses(
    'GetTagMetadata',
    ["Tagged<1, 'A', 2>", "Tagged<Tagged<1, 'A'>, 'B', 3>", 'any', 'never', 'string'],
    ["'A'", "'B'"],
  ),
  ...['1', 'number', '1 | 2', 'Plain', 'Parent', 'Child'].map(
    (type) =>
      `Admits<InvariantOf<${type}>, [${type}, InvariantOf<1>, InvariantOf<number>, InvariantOf<Parent>, InvariantOf<Child>]>`,
  ),
  ...uses('NonEmptyObject', [...shapes, '1[]', 'any', 'never', 'string']).map(flat),
  ...['OmitIndexSignature', 'PickIndexSignature'].flatMap((type) =>
    uses(type, ['Plain', ...indexed, ...dictionaries, 'Indexed | null', 'any', 'never', 'unknown']),
  ),
  ...uses(
    'OverrideProperties',
    [...shapes, ...indexed],
    ['{ a: 9 }', '{ readonly a?: 9; b: 9 }', '{ a: 9; missing: 9 }'],
  ),
  ...uses('RenameKeys', ['Plain', 'Parent', 'Partial<Plain>', 'Variants', 'Indexed', 'any', 'never'], renamings),
  ...uses('SetFieldType', [...shapes, ...indexed], keys, ['9'], ['{}', '{ preservePropertyModifiers: false }']),
  ...uses('SingleKeyObject', ['{ a: 1 }', '{ a?: 1 }', '{ a: 1 } | { b: 1 }', 'never']),
  ...uses(
    'Spread',
    ['Plain', 'Parent', 'Partial<Plain>', '{}'],
    ['Plain', 'Partial<Plain>', '{ a?: 9; readonly z: 9 }', '{}'],
  ),
  ...uses('Spread', ['1[]', 'readonly [1, 2]'], ['3[]', '[3]']),
  ...[...uses('RequireOneOrNone', records), ...uses('RequireOneOrNone', records, keys)].map(flat),
  ...uses('HasOptionalKeys', [...shapes, ...indexed, ...dictionaries, '{}', '[1?]', 'any', 'never', 'unknown']),
  ...uses('HasRequiredKeys', [...shapes, ...indexed, '{}', '1[]', 'any', 'never', 'unknown']),
  ...uses('IsEmptyObject', [
    ...shapes,
    '{}',
    'object',
    'EmptyObject',
    'Record<string, never>',
    '[]',
    '{} | null',
    '() => void',
    'any',
    'unknown',
  ]),
  'UnknownRecord',
];

const oneKey = (found) => `Violation<'must have exactly one key', ${found}>`;

const differences = [
  {
    reason: 'An index signature requires no key, may hold any, and does not hide the properties beside it.',
    cases: [
      ['HasRequiredKeys<Record<string, 1>>', 'false', 'true'],
      ['IsEmptyObject<Record<string, 1>>', 'false', 'true'],
      ["ConditionalExcept<Indexed, 1>['a']", 'unknown', '1'],
      ["SharedUnionFields<Indexed>['a']", '1', 'unknown'],
      ["AllUnionFields<Indexed>['a']", '1', 'unknown'],
      ['Spread<Record<string, 1>, Record<string, 2>>[string]', '1 | 2', '2'],
      ['Admits<NonEmptyObject<Record<string, 1>>, [{}]>', '[false]', '[true]'],
    ],
  },
  {
    reason: 'A key that every object inherits is no index signature.',
    cases: [
      ['keyof OmitIndexSignature<{ toString(): string }>', "'toString'", 'never'],
      ['keyof PickIndexSignature<{ toString(): string }>', 'never', "'toString'"],
    ],
  },
  {
    reason: 'One key has several spellings.',
    cases: [
      ["SharedUnionFields<{ 0: 1 } | { '0': 2 }>", "{ '0': 1 | 2 }", '{}'],
      ["RenameKeys<{ 0: 1 }, { '0': 'z' }>", '{ z: 1 }', '{ 0: 1 }'],
      ['SetFieldType<[1, 2], 0, 9>', '[9, 2]', '[1, 2]'],
      ["Spread<{ a: 1 }, Partial<Record<Letter, 2>>>['a']", '1 | 2', '1'],
      ["OverrideProperties<{ 0: 1 }, { '0': 2 }>", '{ 0: 2 }', refused],
    ],
  },
  {
    reason: 'Each member of a union is taken on its own.',
    cases: [
      ['Spread<{ a: 1 }, { a: 2 } | { b: 3 }>', '{ a: 2 } | { a: 1; b: 3 }', '{ a: 1; b: unknown }'],
      ['Spread<{ a: 1 }, undefined>', '{ a: 1 }', refused],
      ['NonEmptyObject<{ a: 1 } | { b?: 2 }>', '{ a: 1 } | { b: 2 }', '{ a: 1 } | { b?: 2 }'],
      ['Admits<SingleKeyObject<{ a: 1; b: 1 } | { c: 1 }>, [{ a: 1; b: 1 }]>', '[false]', '[true]'],
      ["Admits<RequireOneOrNone<Variants, 'a' | 'b'>, [{ kind: 'x' }]>", '[false]', '[true]'],
      ['ExcludeStrict<{ a: 1 } | { a: 1; b: 2 }, { b: 2 }>', '{ a: 1 }', refused],
    ],
  },
  {
    reason: 'A property has the plain type, where type-fest adds redundant intersections.',
    cases: [
      ["Spread<{ a: Date }, { a: 1 }>['a']", '1', '1 | (Date & 1)'],
      ["AllUnionFields<{ readonly a: Date } | { a: 1 }>['a']", '1 | Date', '(1 | Date) & (1 | Date | undefined)'],
    ],
  },
  {
    reason: 'What cannot be is refused by name.',
    cases: [
      ['SingleKeyObject<{ a: 1; b: 2 }>', oneKey("'a' | 'b'"), 'never'],
      ['NonEmptyObject<{}>', "Violation<'no named key to require', {}>", 'never'],
      ["TaggedUnion<'t', { a: { t: 'z' } }>", "Violation<'a member contradicts its discriminant', 'a'>", 'never'],
      ['OverrideProperties<{ a: 1 }, { z: never }>', refused, '{ a: 1; z: never }'],
    ],
  },
  {
    reason: 'A table may be an interface, and a new name must be a literal.',
    cases: [
      ["TaggedUnion<'t', { a: Parent }>['t']", "'a'", refused],
      ["keyof RenameKeys<{ a: 1 }, { a: 'b' | `x${string}` }>", "'b'", "'b' | `x${string}`"],
    ],
  },
  {
    reason: 'any, unknown and never come out as they went in, and a predicate answers for never.',
    cases: [
      ...['Spread', 'OverrideProperties'].map((type) => [
        `${type}<any, { a: 1 }>`,
        'any',
        '{ [key: string]: any; a: 1 }',
      ]),
      ...['SharedUnionFields', 'AllUnionFields'].map((type) => [`${type}<unknown>`, 'unknown', '{}']),
      ['SingleKeyObject<any>', 'any', 'never'],
      ['Entry<any>[0]', 'any', 'unknown'],
      ['IsEmptyObject<never>', 'false', 'never'],
    ],
  },
];

/** @type {import('../compare.js').Family} */
export default {
  types: [
    ...['SharedUnionFields', 'AllUnionFields', 'TaggedUnion', 'ExcludeStrict', 'ExtractStrict', 'UnionToTuple'],
    ...['LiteralToPrimitive', 'ConditionalExcept', 'Entry', 'GetTagMetadata', 'InvariantOf', 'NonEmptyObject'],
    ...['OmitIndexSignature', 'PickIndexSignature', 'OverrideProperties', 'RenameKeys', 'SetFieldType', 'Spread'],
    ...['SingleKeyObject', 'RequireOneOrNone', 'HasOptionalKeys', 'HasRequiredKeys', 'IsEmptyObject', 'UnknownRecord'],
    ...['Tagged', 'EmptyObject'],
  ],
  page: objects.page,
  declarations: objects.declarations,
  pool,
  differences,
};
