import { ours } from '../workload.js';

/**
 * @param {number} count
 * @param {(index: number) => string} write
 */
const times = (count, write) => Array.from({ length: count }, (_, index) => write(index));

/** @param {string[]} lines */
const program = (...lines) => lines.join('\n');

/**
 * 300 applications of `Both`, each to its own argument.
 * @param {(argument: number) => string} apply
 */
const applications = (apply) => times(300, (n) => `export const value${n}: ${apply(n)} = [${n}, null];`);

const ourLambdas = program(
  `import type { Apply, Arg, Compose, DeepMapValues, FilterTuple, Kind, MapValues, Pipe, ReduceTuple, TypeLambda } from 'type-lattice';`,
  'interface Nullable extends TypeLambda<[value: unknown]> { result: Arg<this, 0> | null }',
  'interface List extends TypeLambda<[value: unknown]> { result: Arg<this, 0>[] }',
  'type Both = Compose<List, Nullable>;',
);

// Each peer applies the lambda in its cheapest way, which checks no argument.
const peers = {
  hotscript: program(
    `import type { Apply, Compose, Fn } from 'hotscript';`,
    `interface Nullable extends Fn { return: this['arg0'] | null }`,
    `interface List extends Fn { return: this['arg0'][] }`,
    'type Both = Compose<[List, Nullable]>;',
    ...applications((n) => `Apply<Both, [${n}]>`),
  ),
  'hkt-core': program(
    `import type { Arg0, Call1W, Compose, TypeLambda } from 'hkt-core';`,
    'interface Nullable extends TypeLambda<[value: unknown], unknown> { return: Arg0<this> | null }',
    'interface List extends TypeLambda<[value: unknown], unknown> { return: Arg0<this>[] }',
    'type Both = Compose<List, Nullable>;',
    ...applications((n) => `Call1W<Both, ${n}>`),
  ),
};

/**
 * @param {string} what
 * @param {number} usual
 * @param {(numbers: string[]) => string[]} write
 * @returns {import('../workload.js').Workload[]}
 */
const growth = (what, usual, write) =>
  Object.entries({ 'usual size': usual, 'ten times': 10 * usual }).map(([label, size]) => ({
    name: `${what}, ${label}`,
    programs: { [ours]: program(ourLambdas, ...write(times(size, String))) },
  }));

/** @type {import('../workload.js').Workload[]} */
export default [
  {
    name: '300 applications of a composed lambda',
    target: 0.5,
    programs: { [ours]: program(ourLambdas, ...applications((n) => `Kind<Both, ${n}>`)), ...peers },
  },
  {
    name: '300 applications of a composed lambda, checked by Apply',
    programs: { [ours]: program(ourLambdas, ...applications((n) => `Apply<Both, [${n}]>`)), ...peers },
  },
  ...growth('MapValues by keys', 50, (numbers) => [
    `type Model = { ${numbers.map((n) => `key${n}: ${n}`)} };`,
    `export const value: MapValues<Model, Both> = { ${numbers.map((n) => `key${n}: [${n}]`)} };`,
  ]),
  ...growth('DeepMapValues by keys', 50, (numbers) => [
    `type Model = { ${numbers.map((n) => `key${n}: { items: ${n}[] }`)} };`,
    `export const value: DeepMapValues<Model, Nullable> = { ${numbers.map((n) => `key${n}: { items: [${n}, null] }`)} };`,
  ]),
  ...growth('Pipe by steps', 20, (numbers) => [
    'interface Or<Member> extends TypeLambda<[value: unknown]> { result: Arg<this, 0> | Member }',
    `export const value: Pipe<null, [${numbers.map((n) => `Or<${n}>`)}]> = ${numbers.at(-1)};`,
  ]),
  ...growth('FilterTuple by elements', 20, (numbers) => [
    'interface IsNumber extends TypeLambda<[value: unknown]> { result: Arg<this, 0> extends number ? true : false }',
    `export const value: FilterTuple<[${numbers.map((n) => `${n}, '${n}'`)}], IsNumber> = [${numbers}];`,
  ]),
  ...growth('ReduceTuple by elements', 20, (numbers) => [
    'interface Either extends TypeLambda<[unknown, unknown]> { result: Arg<this, 0> | Arg<this, 1> }',
    `export const value: ReduceTuple<[${numbers}], Either, never> = ${numbers.at(-1)};`,
  ]),
  ...growth('KindOf by entries in the registry', 20, (numbers) => [
    `import type { KindArgs, KindOf } from 'type-lattice';`,
    ...numbers.map((n) => `interface Box${n}<T> { content${n}: T }`),
    `declare module 'type-lattice' { interface KindRegistry<A, B, C, D> { ${numbers.map((n) => `Box${n}: Box${n}<A>`)} } }`,
    'declare function map<Source, B>(source: Source, f: (item: KindArgs<Source>[0]) => B): Kind<KindOf<Source>, B>;',
    ...times(
      10,
      (n) => `export const box${n}: Box${n}<string> = map({ content${n}: ${n} }, (item) => item.toFixed());`,
    ),
    'export const fromTuple: string[] = map<[1, 2], string>([1, 2], String);',
  ]),
];
