import { ours } from '../workload.js';

/**
 * @param {number} count
 * @param {(index: number) => string} write
 * @param {string} [separator]
 */
const repeat = (count, write, separator = '\n') =>
  Array.from({ length: count }, (_, index) => write(index)).join(separator);

/**
 * Calls with a nested value that fits, and with one that has an extra key in a list.
 * @param {string} library
 * @param {string} signature The type parameters and parameters of a function that takes exactly a `Shape`.
 */
const exactCalls = (library, signature) => `
  import type { Exact } from '${library}';
  type Shape = { id: number; name?: string; owner: { id: number; email?: string }; tags: { label: string; rank?: number }[] };
  declare function save${signature}: void;
  ${repeat(
    100,
    (n) => `
      declare const good${n}: { id: ${n}; name: 'a'; owner: { id: ${n} }; tags: { label: 'a'; rank: ${n} }[] };
      save(good${n});
      declare const bad${n}: { id: ${n}; owner: { id: ${n} }; tags: { label: 'a'; extra: ${n} }[] };
      // @ts-expect-error
      save(bad${n});`,
  )}`;

/**
 * A thousand calls, each with a type of its own.
 * @param {string} name
 * @param {string} bound
 * @returns {import('../workload.js').Workload}
 */
const calls = (name, bound) => ({
  name: `1,000 calls, ${name}`,
  programs: {
    [ours]: `
      import type { Not, Super, Unlike } from 'type-lattice';
      declare function take<T extends ${bound}>(value: T): T;
      ${repeat(1000, (n) => `declare const value${n}: { id: number; key${n}?: string }; take(value${n});`)}`,
  },
});

/**
 * @param {string} name
 * @param {number} usual
 * @param {(size: number) => string} write
 * @returns {import('../workload.js').Workload[]}
 */
const growth = (name, usual, write) =>
  [usual, usual * 10].map((size) => ({
    name: `${name}, ${size === usual ? 'usual size' : 'ten times'}`,
    programs: { [ours]: `import type { Exact, Not, Unlike } from 'type-lattice';\n${write(size)}` },
  }));

/** @param {string} subject @param {string} shape */
const exactCall = (subject, shape) =>
  `declare function save<T extends Exact<T, ${shape}>>(value: T): void; declare const value: ${subject}; save(value);`;

/** @param {number} size @param {string} value */
const wide = (size, value) => `{ ${repeat(size, (n) => `key${n}: { id: ${value} };`)} }`;

/** @param {number} size @param {string} value */
const deep = (size, value) => `${'{ next: '.repeat(size)}${value}${' }'.repeat(size)}`;

/** @type {import('../workload.js').Workload[]} */
export default [
  {
    name: 'Exact',
    target: 1,
    programs: {
      [ours]: exactCalls(ours, '<T extends Exact<T, Shape>>(value: T)'),
      'type-fest': exactCalls('type-fest', '<T extends Exact<Shape, T>>(value: T)'),
      'ts-essentials': exactCalls('ts-essentials', '<T>(value: Exact<T, Shape>)'),
    },
  },
  calls('unconstrained', 'unknown'),
  calls('under Not', 'Not<PromiseLike<unknown>>'),
  calls('under Unlike', 'Unlike<T, PromiseLike<unknown>>'),
  calls('under Super', 'Super<T, { id: 1 }>'),
  ...growth('Exact by keys', 30, (size) => exactCall(wide(size, '1'), wide(size, 'number'))),
  ...growth('Exact by depth', 5, (size) => exactCall(deep(size, '1'), deep(size, 'number'))),
  ...growth('Not by keys', 30, (size) => `export const value: Not<${wide(size, '1')}> = { other: 1 };`),
  ...growth(
    'Unlike by union members',
    30,
    (size) => `
      declare function take<T extends Unlike<T, ${repeat(size, (n) => `'x${n}'`, ' | ')}>>(value: T): void;
      declare const value: ${repeat(size, (n) => `'t${n}'`, ' | ')};
      take(value);`,
  ),
];
