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
 * @param {(argument: string) => string} apply
 */
const applications = (apply) => times(300, (n) => `export const value${n}: ${apply(`${n}`)} = [${n}, null];`);

/** @param {(argument: string) => string} apply */
const ourApplications = (apply) =>
  program(
    `import type { Apply, Arg, Compose, Kind, TypeLambda } from 'type-lattice';`,
    'interface Nullable extends TypeLambda<[value: unknown]> { result: Arg<this, 0> | null }',
    'interface List extends TypeLambda<[value: unknown]> { result: Arg<this, 0>[] }',
    'type Both = Compose<List, Nullable>;',
    ...applications(apply),
  );

/** @param {(argument: string) => string} apply */
const hotscriptApplications = (apply) =>
  program(
    `import type { Apply, Call, Compose, Fn } from 'hotscript';`,
    `interface Nullable extends Fn { return: this['arg0'] | null }`,
    `interface List extends Fn { return: this['arg0'][] }`,
    'type Both = Compose<[List, Nullable]>;',
    ...applications(apply),
  );

/** @param {(argument: string) => string} apply */
const hktCoreApplications = (apply) =>
  program(
    `import type { Apply, Arg0, Call1, Compose, TypeLambda } from 'hkt-core';`,
    'interface Nullable extends TypeLambda<[value: unknown], unknown> { return: Arg0<this> | null }',
    'interface List extends TypeLambda<[value: unknown], unknown> { return: Arg0<this>[] }',
    'type Both = Compose<List, Nullable>;',
    ...applications(apply),
  );

/** @param {string} argument */
const applyToTuple = (argument) => `Apply<Both, [${argument}]>`;

/** @type {import('../workload.js').Workload[]} */
export default [
  {
    name: '300 applications of a composed lambda',
    target: 0.5,
    programs: {
      [ours]: ourApplications((argument) => `Kind<Both, ${argument}>`),
      hotscript: hotscriptApplications((argument) => `Call<Both, ${argument}>`),
      'hkt-core': hktCoreApplications((argument) => `Call1<Both, ${argument}>`),
    },
  },
  {
    name: '300 applications of a composed lambda to a tuple of arguments',
    target: 0.5,
    programs: {
      [ours]: ourApplications(applyToTuple),
      hotscript: hotscriptApplications(applyToTuple),
      'hkt-core': hktCoreApplications(applyToTuple),
    },
  },
];
