// Probes of `array-lookup` and `collection-lookup`.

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

const sizes = { key: 'Size', wider: 'string', narrower: "'s'", apart: 'number', sibling: "'m' | 'xl'" };
const users = { key: 'User', wider: 'object', narrower: 'Admin', apart: 'Date', sibling: 'User | Date' };

const listMethods = { includes: 'boolean', indexOf: 'number', lastIndexOf: 'number' };
const readMap = { has: 'boolean', get: 'Date | undefined' };
const writeMap = { ...readMap, delete: 'boolean' };
const writeSet = { has: 'boolean', delete: 'boolean' };

const collections = [
  { name: 'Array', keys: sizes, methods: listMethods },
  { name: 'ReadonlyArray', keys: sizes, methods: listMethods },
  { name: 'Set', keys: sizes, methods: writeSet },
  { name: 'ReadonlySet', keys: sizes, methods: { has: 'boolean' } },
  { name: 'WeakSet', keys: users, methods: writeSet },
  { name: 'Map', keys: sizes, methods: writeMap },
  { name: 'ReadonlyMap', keys: sizes, methods: readMap },
  { name: 'WeakMap', keys: users, methods: writeMap },
];

const holding = (name, key, value = 'Date') => `${name}<${key}${name.endsWith('Map') ? `, ${value}` : ''}>`;

function methodProbes({ name, keys }, method, result) {
  const rule = name.endsWith('Array') ? 'array-lookup' : 'collection-lookup';
  const { key, wider, narrower, apart, sibling } = keys;
  const owner = holding(name, key);
  const call = (argument, receiver = owner) => `some<${receiver}>().${method}(some<${argument}>())`;
  const union = `${owner} | ${holding(name, sibling, 'RegExp')}`;
  const parameterLists = [
    ...[key, wider, narrower, apart, sibling, 'unknown'].map((type) => `key: ${type}`),
    ...[key, apart].map((type) => `...keys: ${type}[]`),
    `key: ${key}, more: Date`,
    '',
  ];
  const overrides = product([key, wider, narrower, apart], [result, 'symbol']).map(([type, returned]) =>
    statement(`interface Child extends ${owner} { ${method}(key: ${type}): ${returned} }`),
  );
  const inSubclass = (body) =>
    statement(`class Child extends some<new () => ${owner}>() { look(key: any) { ${body} } }`);

  return [
    ...comparisons(owner, method, parameterLists, ['void', result, 'symbol']),
    ...usesAsValue(owner, method, `some<${key}>()`),
    ...resultsAsValue(owner, method, `some<${key}>()`),
    ...overrides,
    ...[key, narrower, 'any', 'never'].map((type) => typeOfValue(call(type))),
    ...[narrower, 'any'].map((type) => statement(call(type, `${owner} | ${holding(name, narrower)}`))),
    statement(call(apart)),
    statement(call('symbol', union)),
    statement(`${call(keys === sizes ? "'m'" : key, union)} satisfies ${result} | RegExp`),
    statement(`some<${owner}>().${method}<${key}>(some<${key}>())`),
    statement(`some<${owner}>().${method}.call(some<${owner}>(), some<${wider}>())`),
    typeOf(`${owner} extends { ${method}(key: infer Key): infer Result } ? [Key, Result] : never`),
    inSubclass(`let found = this.${method}(key); found = some<${result}>();`),
    inSubclass(`super.${method}(some<${key}>()) satisfies ${result};`),

    ...[wider, sibling, 'unknown', `${key} | undefined`].map((type) =>
      changed(rule, 'accepted', statement(`${call(type)} satisfies ${result}`)),
    ),
    changed(rule, 'accepted', statement(call(wider, union))),
    changed(rule, 'accepted', inSubclass(`super.${method}(some<${wider}>()) satisfies ${result};`)),

    changed(rule, 'refused', unannotatedWrapper(owner, method)),
    changed(rule, 'accepted', fits(owner, `{ ${method}<Any>(key: Any): ${result} }`)),
  ];
}

/** One kind of collection taken for another, and what is inferred from it. */
function crossProbes(source, target) {
  const { key, wider, narrower, apart } = source.keys;
  const given = holding(source.name, key);
  const bound = target.name.startsWith('Weak') ? 'object' : 'unknown';
  return [
    ...[key, wider, narrower, apart].map((type) => fits(given, holding(target.name, `${type} & ${bound}`))),
    fits(given, holding(target.name, `${key} & ${bound}`, 'RegExp')),
    typeOf(`${given} extends ${holding(target.name, `infer Key extends ${bound}`)} ? Key : 'apart'`),
  ];
}

export default [
  ...collections.flatMap((collection) =>
    Object.entries(collection.methods).flatMap(([method, result]) => {
      const probes = methodProbes(collection, method, result);
      return method === 'includes' ? needing("string[]['includes']", probes) : probes;
    }),
  ),
  ...product(collections, collections).flatMap(([source, target]) => crossProbes(source, target)),

  // Where `lib` has no `includes`, the rule adds none that can be called.
  ...['Size[]', 'readonly Size[]'].map((list) => statement(`some<${list}>().includes('s')`)),
  statement(`some<WeakSet<object>>().has('text')`),
  statement(`some<WeakMap<object, 1>>().get(null)`),
  statement(`some<string | Size[] | readonly string[]>().indexOf('s')`),
  changed('array-lookup', 'refused', statement(`some<string | Size[] | ('m' | 'xl')[]>().indexOf('m')`)),
];
