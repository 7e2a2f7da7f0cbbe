// Probes of the rules that change what a call gives.

import {
  changed,
  comparisons,
  fits,
  needing,
  product,
  resultsAsValue,
  statement,
  typeOf,
  typeOfValue,
  unannotatedWrapper,
  usesAsValue,
} from './probe.js';

const filterBoolean = ['Array<Size | null>', 'ReadonlyArray<Size | null>'].flatMap((owner) => [
  ...comparisons(
    owner,
    'filter',
    ['Size | null', 'number', 'unknown']
      .map((item) => `test: (item: ${item}) => boolean`)
      .concat('test: BooleanConstructor', 'test: string'),
    ['void', '(Size | null)[]', 'Size[]', 'number[]', 'number'],
  ),
  ...usesAsValue(owner, 'filter', 'Boolean'),
  ...resultsAsValue(owner, 'filter', 'Boolean'),
  unannotatedWrapper(owner, 'filter'),
  statement(
    `interface Child extends ${owner} { filter(test: (item: Size | null, at: number, all: any) => unknown): (Size | null)[] }`,
  ),
  statement(`interface Child extends ${owner} { filter(test: BooleanConstructor): number[] }`),
  ...['Size', 'any'].map((type) => statement(`some<${owner}>().filter<${type}>(Boolean)`)),
  ...['String', 'some<any>()', '(item) => item'].map((test) => typeOfValue(`some<${owner}>().filter(${test})`)),
  changed('filter-boolean', 'accepted', statement(`some<${owner}>().filter(Boolean) satisfies Size[]`)),
  changed('filter-boolean', 'refused', statement(`some<${owner}>().filter(Boolean).push(null)`)),
]);

const whenArray = (type, yes, no = '') =>
  statement(
    `<T, Texts extends string | string[], Frozen extends string | readonly string[]>(value: ${type}) => { if (Array.isArray(value)) { ${yes} } else { ${no} } }`,
  );

const isArray = [
  ...comparisons(
    'ArrayConstructor',
    'isArray',
    ['value: unknown', 'value: any', 'value: any, more: number'],
    [
      'void',
      'boolean',
      'string',
      ...['any[]', 'unknown[]', 'string[]', 'readonly any[]', 'string', 'Date'].map((type) => `value is ${type}`),
    ],
  ),
  ...usesAsValue('ArrayConstructor', 'isArray', '1'),
  ...resultsAsValue('ArrayConstructor', 'isArray', '1'),
  statement('class Child<T> extends Array<T> { static isArray(value: unknown): value is any[] { return true } }'),
  statement('Array.isArray()'),
  typeOfValue('some<(string | string[])[]>().filter(Array.isArray)'),
  ...['any', 'string | string[]', 'T | T[]', 'Texts', 'Iterable<T>', 'T | ArrayLike<T>', 'T | Iterable<T>'].flatMap(
    (type) => [
      whenArray(type, 'const list = value; list.push(list[0]!); list.reverse()'),
      whenArray(type, 'value satisfies number'),
      whenArray(type, '', 'value satisfies number'),
    ],
  ),
  ...['string | readonly string[]', 'string | readonly [T]', 'Frozen'].map((type) =>
    changed('is-array', 'accepted', whenArray(type, '', 'value.toUpperCase()')),
  ),
  ...['string | readonly string[]', 'T | readonly T[]', 'Frozen'].map((type) =>
    changed('is-array', 'refused', whenArray(type, 'value.reverse()')),
  ),
  ...['unknown', 'object', 'T'].map((type) => changed('is-array', 'refused', whenArray(type, 'value[0].id'))),
  changed('is-array', 'refused', statement('const own: typeof Array.isArray = (value): value is any[] => true')),
];

const withContext = '(key, value, context) => context.source ?? value';
const jsonParse = [
  ...comparisons(
    'JSON',
    'parse',
    [
      'text: string',
      'text: number',
      'text: string, reviver: number',
      'text: string, reviver: (key: string, value: any, context: {}) => 1',
    ],
    ['void', 'any', 'unknown', 'User'],
  ),
  ...usesAsValue('JSON', 'parse', "'1'"),
  unannotatedWrapper('JSON', 'parse'),
  statement(`JSON.parse('1', ${withContext})`),
  statement(`JSON.parse('1', (key, value, context) => context.other)`),
  statement(`JSON.parse('1', (key: number) => key)`),
  ...[
    ...resultsAsValue('JSON', 'parse', "'1'"),
    ...[
      '(key, value) => value',
      'function (key) { return this[key] }',
      '(key: string, value: string, depth?: number) => value',
      'some<any>()',
    ].map((reviver) => typeOfValue(`JSON.parse('1', ${reviver})`)),
    ...needing("JSON['rawJSON']", [
      typeOfValue(`JSON.parse('1', ${withContext})`),
      typeOfValue(`JSON.parse('1', (key: string, value: unknown, context: { source?: string }) => value)`),
    ]),
  ].map((probe) => changed('json-parse', 'unknown', probe)),
];

const mapConstructor = ['Map', 'WeakMap'].flatMap((name) => [
  ...product(['', 'entries: [User, Date][]', 'entries: number'], [`${name}<User, Date>`, 'Date']).flatMap(
    ([parameters, result]) => [
      fits(`typeof ${name}`, `new (${parameters}) => ${result}`),
      fits(`(new (${parameters}) => ${result}) & Pick<typeof ${name}, keyof typeof ${name}>`, `typeof ${name}`),
    ],
  ),
  typeOf(`InstanceType<typeof ${name}>`),
  typeOf(`InstanceType<typeof ${name}<User, Date>>`),
  ...['<User, Date>()', '<User>()', '([[some<User>(), 1]])', '(some<Map<User, 1>>())'].map((rest) =>
    typeOfValue(`new ${name}${rest}`),
  ),
  ...['(1)', '([1])', '<User, Date>([[1, 1]])', '<User, Date, Date>()'].map((rest) => statement(`new ${name}${rest}`)),
  ...['', '<User>', '<User, Date>'].map((given) =>
    statement(`class Child extends ${name}${given} { constructor() { super() } }`),
  ),
  ...[
    `${name}<User, Date>`,
    `Readonly<${name}<User, Date>> | undefined`,
    'WeakMap<User, Date>',
    `Pick<${name}<User, Date>, 'get' | 'set'>`,
  ].map((type) => statement(`const made: ${type} = new ${name}()`)),
  changed('map-constructor', 'unknown', typeOfValue(`new ${name}().get({})`)),
]);

const eachConstructor = [
  typeOf('ConstructorParameters<typeof Map>'),
  changed('map-constructor', 'refused', statement('const made: Map<User, 1> | Map<User, 2> = new Map()')),
  statement("new WeakMap([['text', 1]])"),
  // Before 6.0, the entries of the last standard signature are required.
  ...needing("Record<ConstructorParameters<typeof WeakMap>['length'], true>[0]", [
    typeOf('ConstructorParameters<typeof WeakMap>'),
  ]),
  {
    ...changed('map-constructor', 'accepted', statement('new WeakMap(some<Set<[User, Date]> | undefined>())')),
    onlyBefore: '6.0',
  },
];

const promises = ['then', 'catch'].flatMap((method) => [
  ...comparisons(
    'Promise<number>',
    method,
    ['number', 'string'].map((value) => `handle: (value: ${value}) => Date`),
    ['void', 'Promise<number>', 'Promise<number | Date>'],
  ),
  ...usesAsValue('Promise<number>', method, '() => 1'),
  ...resultsAsValue('Promise<number>', method, '() => 1'),
  unannotatedWrapper('Promise<number>', method),
  statement(`some<Promise<1> | Promise<2>>().${method}(() => null)`),
]);

const responseJson = ['Response', 'Request'].flatMap((owner) => [
  ...comparisons(owner, 'json', ['', 'more: number'], ['void', 'User', 'Promise<User>', 'Promise<unknown>']),
  ...usesAsValue(owner, 'json', '...[] as []'),
  unannotatedWrapper(owner, 'json'),
  statement(`interface Child extends ${owner} { json(): Promise<User> }`),
  statement(`interface Child extends ${owner} { json<T>(): Promise<T> }`),
  ...needing(
    'Document',
    [typeOfValue(`some<${owner}>().json()`), ...resultsAsValue(owner, 'json', '...[] as []')].map((probe) =>
      changed('response-json', 'Promise<unknown>', probe),
    ),
  ),
]);

const storageMembers =
  'length = 0; clear() {} key() { return null } getItem() { return null } setItem() {} removeItem() {}';
const storage = [
  statement("localStorage.theme = 'dark'; localStorage[0] = 1; delete localStorage[0]"),
  statement('localStorage[Symbol.iterator]'),
  statement('localStorage.length = 1'),
  typeOfValue("localStorage.getItem('theme')"),
  ...needing('typeof localStorage', [
    fits('string | number', 'keyof Storage'),
    fits('symbol', 'keyof Storage'),
    fits('{}', 'Storage'),
    fits('Storage', 'Record<string, unknown>'),
    statement(`class Memory implements Storage { [name: string]: unknown; ${storageMembers} }`),
    ...[
      '.theme',
      '[0]',
      "['0']",
      '[some<number>()]',
      '[some<string>()]',
      '[some<Size | 1>()]',
      '[some<`${number}`>()]',
    ].map((access) => changed('storage', 'unknown', typeOfValue(`localStorage${access}`))),
    changed('storage', 'refused', statement(`class Memory implements Storage { ${storageMembers} }`)),
  ]),
];

export default [
  filterBoolean,
  isArray,
  jsonParse,
  mapConstructor,
  eachConstructor,
  promises,
  responseJson,
  storage,
].flat();
