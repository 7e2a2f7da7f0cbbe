import { refused, uses } from '../compare.js';

const declarations = `
  declare const secret: unique symbol;
  enum Letter { A = 'a', B = 'b' }
  enum Digit { Zero, One }
  interface Parent { readonly a: string; b?: number }
  interface Child extends Parent { c: Child[] | null }
  declare class Account {
    readonly a: string; b?: number; private pin: number; protected owner: string;
    get total(): number; get limit(): number; set limit(value: number); close(): void;
  }
  type Plain = { a: 1; readonly b?: 2; c: 3 | null };
  type Indexed = { [key: string]: unknown; a: 1; readonly b?: 2 };
  type Variants = { kind: 'x'; a: 1; b?: 2; readonly x: 1 } | { kind: 'y'; readonly a: 3; b: 4; y?: 1 | null };
  type Callback = { (input: 1): 2; a: 1; b?: 2 };
  type Flat<T> = { [K in keyof T]: T[K] };
  type Admits<T, Values> = { [I in keyof Values]: [Values[I]] extends [T] ? true : false };
  type Samples = [{}, { a: 1 }, [], [1], 1, '', true, null, undefined, () => void, object, unknown, Date, Record<string, 1>];
`;

/** Object types that have the keys `a` and `b`, and no index signature. */
export const records = [
  'Plain',
  'Parent',
  'Child',
  'Account',
  'Readonly<Plain>',
  'Partial<Plain>',
  '{ a: 1 } & { readonly b?: 2 }',
  '{ a: any; b?: unknown; c: never }',
  '{ a: undefined; b?: 1 | undefined | null; c: void }',
  '{ a: { x: 1 } | { y: 1 }; b?: string | string[] }',
  "{ a: 'x' | (string & {}); b?: 'y' | (string & {}) }",
  '{ a(): void; b?(): void; toString(): string; constructor?: 1 }',
  "{ a: 1; b?: 2; 0: 3; readonly 1?: 4; '2': 5; '': 6; true: 7 }",
  '{ a: 1; b?: 2; [secret]: 3; readonly [Symbol.iterator]?: 4 }',
];
export const indexed = [
  'Indexed',
  '{ readonly [key: number]: 1; 0: 1; a: 1; b?: 2 }',
  "{ [key: `data-${string}`]: 1; 'data-id': 1; a: 1; b?: 2 }",
  '{ [key: symbol]: 1; [secret]: 1; a: 1; b?: 2 }',
];
export const dictionaries = ['Record<string, 1>', 'Readonly<Record<number, 1>>', 'Partial<Record<string, 1 | null>>'];
const enumKeyed = ['Record<Letter, 1 | null>', 'Partial<Record<Digit, 1>>'];
const arrays = ['1[]', 'readonly (1 | null)[]', '[]', 'readonly [a: 1, b?: 2]', '[1, ...2[]]', 'readonly [...1[], 2]'];
export const keys = ["'a'", "'b'", "'a' | 'b'", 'never'];
const withKeys = [...records, ...indexed, 'Variants', 'Callback'];
const objects = [...records, ...enumKeyed, '{}', 'object', 'Variants', 'Callback', '() => void', 'Date'];
const everything = [...objects, ...indexed, ...dictionaries, ...arrays, 'any', 'never', 'unknown', 'string', 'null'];
const setters = ['SetOptional', 'SetRequired', 'SetReadonly'];
const groups = ['RequireAtLeastOne', 'RequireExactlyOne', 'RequireAllOrNone'];
const mergeable = [...records.slice(0, 8), ...indexed, ...dictionaries, '{}', 'Variants', '{ a?: 9; readonly z: 9 }'];

/** The same choices may be written as different intersections. */
export const flat = (use) => `Flat<${use}>`;

const pool = [
  ...uses('Simplify', everything),
  ...[...setters, 'Except', 'SetNonNullable', 'DistributedPick', 'ValueOf'].flatMap((type) =>
    uses(type, withKeys, keys),
  ),
  ...[...setters, 'Except', 'Writable', 'SetNonNullable', 'DistributedPick', 'DistributedOmit'].flatMap((type) => [
    ...uses(type, ['Plain', 'unknown', '{}'], ["'missing'"]),
    `${type}<Plain, keyof Plain>`,
    `${type}<Record<Letter, 1>, Letter.A>`,
    `${type}<Record<Digit, 1>, Digit.One>`,
    `${type}<{ 0?: 1; [secret]?: 2; a: 3 }, 0 | typeof secret>`,
  ]),
  ...[...setters, 'Except'].flatMap((type) => uses(type, ['Indexed', 'Record<string, 1>'], ['string'])),
  ...[...setters, 'Except', 'SetNonNullable', 'Writable', 'ValueOf'].flatMap((type) => uses(type, ['never'], keys)),
  ...['DistributedOmit', 'DistributedPick'].flatMap((type) => uses(type, ['never'], keys)),
  ...uses('Except', ['any'], keys),
  ...uses('Except', [...records, 'Variants'], keys, [
    '{ requireExactProps: true }',
    '{ requireExactProps: false }',
    '{}',
  ]).map(flat),
  ...uses('DistributedOmit', [...records, 'Variants', 'Callback'], keys),
  ...uses('DistributedOmit', ['Variants'], ["'x'", "'x' | 'y'", "'kind'"]),
  ...uses('DistributedPick', ['Variants'], ["'x'", "'x' | 'y'", "'kind'"]),
  ...uses('DistributedPick', ['any', 'Record<string, 1> | Plain'], ["'a'"]),
  ...uses('Merge', [...mergeable, 'never'], [...mergeable, 'never']),
  ...uses('Merge', ['unknown'], ['Plain', 'never']),
  'Merge<any, any>',
  ...uses('Merge', ['Plain'], ['unknown']),
  ...uses(
    'SetRequired',
    ['[1?, 2?, 3?]', 'readonly [1, 2?, ...3[]]', '[1, ...2[], 3]', '[1, 2]', '1[]', 'readonly 1[]'],
    ['0', '0 | 1', '1', '0 | 2', 'number', 'never'],
  ),
  ...uses('SetRequired', ['[1?, 2?, 3?]'], ["'0'", "'0' | '1'", "'2'"]),
  ...uses(
    'SetNonNullable',
    everything.filter((type) => type !== 'Variants'),
  ),
  ...uses(
    'Writable',
    everything.filter((type) => type !== 'Variants'),
  ),
  ...uses('Writable', [
    'ReadonlyMap<1, 2>',
    'Map<1, 2>',
    'ReadonlySet<1>',
    'Set<1>',
    'readonly 1[] | ReadonlySet<1> | null',
  ]),
  ...uses('Writable', withKeys, keys),
  ...groups.flatMap((type) => [...uses(type, records), ...uses(type, records, keys.slice(0, 3))].map(flat)),
  ...groups.flatMap((type) => [
    ...uses(type, ['any', 'never']),
    ...uses(type, ['any', 'never'], ["'a'"]),
    `${type}<Plain, 'missing'>`,
  ]),
  ...uses(
    'ConditionalPick',
    [...objects, 'never', 'unknown'],
    ['number', 'string', 'number | undefined', 'Function', 'object', 'never', 'unknown', 'any'],
  ),
  ...uses('ValueOf', everything),
  ...uses('Entries', [
    ...everything.filter((type) => type !== 'any'),
    'Map<1, 2>',
    'Set<1>',
    '{ entries: 1 }',
    'Plain | 1[] | null',
  ]),
  'Admits<EmptyObject, Samples>',
  'Admits<Record<string, 1>, [EmptyObject]>',
  ...uses('RequiredKeysOf', [...objects, 'any', 'never']),
  ...['OptionalKeysOf', 'ReadonlyKeysOf'].flatMap((type) =>
    uses(type, [...objects, ...indexed, ...dictionaries, ...arrays, 'any', 'never']),
  ),
  ...uses('WritableKeysOf', [...objects, ...indexed, ...dictionaries, ...arrays, 'any', 'never']),
  ...uses('KeysOfUnion', [...everything, 'Plain | undefined', 'Plain | Record<number, 1>']),
  ...uses('UnionToIntersection', [
    ...everything,
    'boolean',
    '1 | 2',
    'Plain | null',
    '(() => 1) | ((input: 1) => 2)',
    '1[] | 2[]',
    '{ a: 1 } | { b?: 2 }',
  ]),
  ...uses(
    'LiteralUnion',
    ["'a' | 'b'", '1', 'Letter', 'never', 'any', 'unknown'],
    ['string', 'number', 'string | number', 'bigint', 'never', 'object'],
  ),
  ...uses('ArrayElement', [...everything, '1[] | readonly 2[] | null', '1[][]', 'Uint8Array', '1[] & { a: 1 }']),
  ...['NonEmptyTuple', 'Promisable', 'Arrayable', 'Constructor', 'AbstractConstructor'].flatMap((type) =>
    uses(type, ['1', 'boolean', 'Plain', '1[]', 'any', 'never', 'unknown']),
  ),
  'NonEmptyTuple',
  ...['Constructor', 'AbstractConstructor'].flatMap((type) =>
    uses(type, ['Plain'], ['[]', '[a: 1, b?: 2]', '1[]', 'never', 'string']),
  ),
  ...uses(
    'TupleOf',
    ['0', '1', '9', '10', '42', '100', '2 | 3', 'number', 'any', "'3'"],
    ['1', 'boolean', '1[]', 'any', 'never', 'unknown'],
  ),
  'TupleOf<3>',
  'Primitive',
  ...[
    'string',
    '1 | 2',
    'boolean',
    'Letter',
    'Plain',
    'Account',
    '1[]',
    '() => void',
    'Variants',
    'Parent & { z: 1 }',
    'any',
    'never',
    'unknown',
  ].flatMap((type) => [
    `UnwrapTagged<Tagged<${type}, 'A'>>`,
    `UnwrapTagged<Tagged<Tagged<${type}, 'A', Date>, typeof secret>>`,
    `Admits<Tagged<${type}, 'A'>, [${type}, Tagged<${type}, 'B'>, Tagged<${type}, 'A' | 'B'>, Tagged<Tagged<${type}, 'B'>, 'A'>, Tagged<${type}, 'A', 1>]>`,
    `Admits<Tagged<${type}, 'A' | 'B', number>, [Tagged<${type}, 'A'>, Tagged<Tagged<${type}, 'B', 1>, 'A', 2>, Tagged<${type}, 'A' | 'B', string>]>`,
  ]),
  ...uses('UnwrapTagged', ["Tagged<string, 'A' | 'B', 1>", "Tagged<Tagged<Plain, 'A' | 'B'>, 'C'>"]),
  ...uses('UnwrapTagged', ['string', 'unknown', 'Plain', "Tagged<1, 'A'> | Tagged<string, 'B'>"]),
];

const noKey = (type) => `Violation<'no named key to require', ${type}>`;
const badLength = (length) => `Violation<'length must be an integer from 0 to 9999', ${length}>`;

const differences = [
  {
    reason: 'An index signature requires no key, and does not hide the properties beside it.',
    cases: [
      ['RequiredKeysOf<Indexed>', "'a'", 'string | number'],
      ['RequiredKeysOf<Record<string, 1>>', 'never', 'string'],
      ['RequiredKeysOf<Record<`data-${string}`, 1> & { a: 1 }>', "'a'", "'a' | `data-${string}`"],
      ['Extract<RequiredKeysOf<1[]>, number>', 'never', 'number'],
      [`WritableKeysOf<${indexed[1]}>`, "0 | 'a' | 'b'", "'a' | 'b'"],
      ['WritableKeysOf<{ readonly [key: string]: 1; a: 1 }>', "'a'", 'never'],
      ["DistributedOmit<Indexed, 'a'>", '{ [key: string]: unknown; readonly b?: 2 }', "Omit<Indexed, 'a'>"],
      [
        'DistributedPick<Indexed, string>',
        '{ [key: string]: unknown; a: 1; readonly b?: 2 }',
        'Record<string, unknown>',
      ],
      ['ConditionalPick<Indexed, 1>', '{ a: 1 }', 'never'],
      [
        'ConditionalPick<{ [key: string]: 1 | 2; a: 1 }, number>',
        '{ [key: string]: 1 | 2; a: 1 }',
        'Record<string | number, 1 | 2>',
      ],
      ["RequireAllOrNone<{ [key: string]: unknown; a: 1; b: 2; c: 3 }, 'a' | 'b'>['c']", '3', 'unknown'],
      ["RequireExactlyOne<{ [key: string]: unknown; a: 1; b: 2; c: 3 }, 'a' | 'b'>['c']", '3', 'unknown'],
      ['Admits<RequireAtLeastOne<Indexed>, [{}, { a: 1 }]>', '[false, true]', '[true, true]'],
    ],
  },
  {
    reason: 'A key that only an index signature covers becomes a property, where type-fest does nothing.',
    cases: [
      ["SetRequired<Record<string, 1>, 'a'>", '{ [key: string]: 1; a: 1 }', 'Record<string, 1>'],
      ["SetReadonly<Record<string, 1>, 'a'>", '{ [key: string]: 1; readonly a: 1 }', 'Record<string, 1>'],
      ["SetOptional<Record<string, 1>, 'a'>['a']", '1 | undefined', '1'],
      [
        "Writable<Readonly<Record<string, 1>>, 'a'>",
        '{ readonly [key: string]: 1; a: 1 }',
        'Readonly<Record<string, 1>>',
      ],
    ],
  },
  {
    reason: 'Each member of a union is changed on its own, and the default keys are all of its own.',
    cases: [
      [
        'Writable<{ readonly a: 1 } | { readonly b: 1 }>',
        '{ a: 1 } | { b: 1 }',
        '{ readonly a: 1 } | { readonly b: 1 }',
      ],
      ['SetNonNullable<{ a: 1 | null } | { b: 1 | null }>', '{ a: 1 } | { b: 1 }', '{ a: 1 | null } | { b: 1 | null }'],
      ["Admits<RequireExactlyOne<Variants, 'a' | 'b'>, [{ kind: 'x'; a: 3 }]>", '[false]', '[true]'],
      ["Admits<RequireAllOrNone<Variants, 'a' | 'b'>, [{ kind: 'x' }]>", '[false]', '[true]'],
      ["Admits<RequireAtLeastOne<Variants, 'a' | 'b'>, [{ kind: 'x'; a: 3; x: 1 }]>", '[false]', '[true]'],
      ['RequireAtLeastOne<{ a?: 1 } | undefined>', '{ a: 1 } | undefined', 'never'],
    ],
  },
  {
    reason: 'A primitive member of a union is kept.',
    cases: [
      ["DistributedOmit<{ a: 1; b: 2 } | null, 'a'>", '{ b: 2 } | null', '{ b: 2 } | {}'],
      ["DistributedPick<{ a: 1; b: 2 } | null, 'a'>", '{ a: 1 } | null', '{ a: 1 } | {}'],
      ['Except<{ a: 1 } | undefined, never>', '{ a: 1 } | undefined', '{ a: 1 }'],
      ["LiteralUnion<'a', string | null> & null", 'null', 'never'],
    ],
  },
  {
    reason: 'Merge gives the overridden type where type-fest gives never or loses the source.',
    cases: [
      ['Merge<Plain, undefined>', 'Plain', 'never'],
      ['Merge<null, Plain>', 'Plain', 'never'],
      ["Merge<{ 0: 1 }, { '0': 2 }>", '{ 0: 2 }', 'never'],
      ['Merge<{}, Partial<Plain>>', 'Partial<Plain>', '{}'],
      ['Merge<{}, Partial<Record<string, 1 | null>>>', 'Partial<Record<string, 1 | null>>', '{}'],
    ],
  },
  {
    reason: 'A type merged with itself is flattened like any other.',
    cases: [
      ['Merge<Account, Account>', 'Flat<Account>', 'Account'],
      [`Merge<${records[6]}, ${records[6]}>`, `Flat<${records[6]}>`, records[6]],
    ],
  },
  {
    reason: 'Nothing that the type had is lost.',
    cases: [
      ["SetRequired<RegExpMatchArray, 'index'>", 'RegExpMatchArray & { index: number }', 'string[]'],
      ['Writable<ReadonlySet<1> & { readonly a: 1 }>', 'Set<1> & { a: 1 }', 'Set<1>'],
      ['Writable<readonly 1[] & { readonly a: 1 }>', '1[] & { a: 1 }', '1[]'],
      ["SetOptional<{ new (): Date; a: 1 }, 'a'>", '(new () => Date) & { a?: 1 }', '{ a?: 1 }'],
      ["SetReadonly<{ new (): Date; a: 1 }, 'a'>", '(new () => Date) & { readonly a: 1 }', '{ readonly a: 1 }'],
      ["ThisParameterType<SetRequired<{ (this: Date): void; a?: 1 }, 'a'>>", 'Date', 'unknown'],
    ],
  },
  {
    reason: 'An enum member and its value are one key, and so are a number and its text.',
    cases: [
      ['Except<{ a: 1; b: 2 }, Letter.A>', '{ b: 2 }', '{ a: 1; b: 2 }'],
      ["Except<{ 0: 1; b: 2 }, '0'>", '{ b: 2 }', refused],
    ],
  },
  {
    reason: 'A tag is no key and no value.',
    cases: [
      ["ValueOf<Tagged<{ a: 1 }, 'A'>>", '1', '1 | { A: never }'],
      ["[Exclude<KeysOfUnion<Tagged<{ a: 1 }, 'A'>>, 'a'>] extends [never] ? 1 : 0", '1', '0'],
    ],
  },
  {
    reason: 'In a tuple as in an object, only the `?` goes, with the `undefined` that it stands for.',
    cases: [
      ['SetRequired<[1 | undefined, 2?], 0 | 1>', '[1 | undefined, 2]', '[1, 2]'],
      ['SetRequired<[undefined?], 0>', '[never]', '[undefined]'],
    ],
  },
  {
    reason: 'A number names a position in a tuple.',
    cases: [['SetNonNullable<[1 | null, 2 | null], 0>', '[1, 2 | null]', '[1 | null, 2 | null]']],
  },
  {
    reason: 'A readonly map or set has the entries of a map or set, not its methods.',
    cases: [
      ['Entries<ReadonlyMap<1, 2>>[number][0]', '1', 'keyof ReadonlyMap<1, 2>'],
      ['Entries<ReadonlySet<1>>[number][0]', '1', 'keyof ReadonlySet<1>'],
    ],
  },
  {
    reason: 'A request that makes no sense gives a Violation.',
    cases: [
      ['RequireAtLeastOne<{}>', noKey('{}'), 'never'],
      ['RequireExactlyOne<Plain, never>', noKey('Plain'), 'never'],
      ['RequireAtLeastOne<Record<string, 1>> extends Record<string, 1> ? 1 : 0', '0', '1'],
      ['TupleOf<-1>', badLength(-1), '[]'],
      ['TupleOf<1.5>', badLength(1.5), '[unknown]'],
      ['TupleOf<1e21>', badLength(1e21), '[unknown]'],
    ],
  },
  {
    reason: 'A length may be an enum member or a branded number.',
    cases: [
      ['TupleOf<Digit, 1>', '[] | [1]', '1[]'],
      ['TupleOf<number & { brand: 1 }, 1>', '1[]', '[]'],
    ],
  },
  {
    reason: 'any, unknown and never come out as they went in.',
    cases: [
      ...['SetOptional', 'SetReadonly'].map((type) => [`${type}<any, 'a'>`, 'any', 'Record<string, any>']),
      [
        "SetRequired<any, 'a'>",
        'any',
        'Record<string, any> | [unknown, ...unknown[]] | readonly [unknown, ...unknown[]]',
      ],
      ["DistributedOmit<any, 'a'>", 'any', "Omit<any, 'a'>"],
      ["DistributedPick<any, 'a'>", 'any', '{ a: any }'],
      ['Merge<any, { a: 1 }>', 'any', '{ [key: string]: any; a: 1 }'],
      ['Merge<{ a: 1 }, any>', 'any', '{ [key: string]: any; a: 1 }'],
      ['ConditionalPick<any, 1>', 'Record<string, any>', 'Record<PropertyKey, any>'],
      ['Entries<any>[number][0]', 'any', 'unknown'],
      ...setters.map((type) => [`${type}<unknown, never>`, 'unknown', '{}']),
      ...groups.slice(0, 2).map((type) => [`${type}<unknown>`, 'unknown', 'never']),
      ['TupleOf<never>', 'never', '[]'],
    ],
  },
  {
    reason: 'never has no member, and so no key.',
    cases: [['KeysOfUnion<never>', 'never', 'PropertyKey']],
  },
  {
    reason: 'The key helpers take any type, and find no key in a primitive.',
    cases: [
      ['RequiredKeysOf<Plain | undefined>', "'a' | 'c'", refused],
      ['OptionalKeysOf<Plain | null>', "'b'", refused],
      ['ReadonlyKeysOf<string>', 'never', refused],
      ['WritableKeysOf<unknown>', 'never', refused],
    ],
  },
  {
    reason: 'A union of names comes off any type, but two such unions do not.',
    cases: [
      ["UnwrapTagged<Tagged<1 | 2, 'A' | 'B'>>", '1 | 2', refused],
      [
        "UnwrapTagged<Tagged<Tagged<1, 'A' | 'B'>, 'C' | 'D'>>",
        "Violation<'cannot separate these tags', 'A' | 'B' | 'C' | 'D'>",
        '1',
      ],
    ],
  },
  {
    reason: 'The marks have keys that every copy of the package shares.',
    cases: [
      ["Extract<keyof Tagged<{}, 'A'>, string>", "'~tags'", 'never'],
      ['Extract<keyof EmptyObject, typeof Symbol.species>', 'typeof Symbol.species', 'never'],
    ],
  },
];

/** @type {import('../compare.js').Family} */
export default {
  types: [
    ...['Simplify', 'Except', 'DistributedOmit', 'DistributedPick', 'Merge', ...setters, 'SetNonNullable', 'Writable'],
    ...[...groups, 'ConditionalPick', 'ValueOf', 'Entries', 'EmptyObject'],
    ...['OptionalKeysOf', 'RequiredKeysOf', 'ReadonlyKeysOf', 'WritableKeysOf', 'KeysOfUnion'],
    ...['UnionToIntersection', 'LiteralUnion', 'ArrayElement', 'NonEmptyTuple', 'TupleOf'],
    ...['Primitive', 'Promisable', 'Arrayable', 'Tagged', 'UnwrapTagged', 'Constructor', 'AbstractConstructor'],
  ],
  page: 'docs/type-fest-objects.md',
  declarations,
  pool,
  differences,
};
