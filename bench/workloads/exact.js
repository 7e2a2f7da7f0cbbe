import { growth, repeat, wide } from '../sizes.js';
import { ours } from '../workload.js';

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

/** @param {string} subject @param {string} shape */
const exactCall = (subject, shape) =>
  `declare function save<T extends Exact<T, ${shape}>>(value: T): void; declare const value: ${subject}; save(value);`;

/** @param {number} size @param {string} value */
const deep = (size, value) => `${'{ next: '.repeat(size)}${value}${' }'.repeat(size)}`;

/** @param {number} size @param {string} value */
const tagged = (size, value) => repeat(size, (n) => `{ kind: ${n}; field${n}: { size: ${value} } }`, ' | ');

/**
 * Entities whose relations may each point at either of two others.
 * @param {number} size
 * @param {string} name
 * @param {string} value
 */
const ring = (size, name, value) =>
  repeat(size, (n) => {
    const [first, second, third, fourth] = [1, 2, 5, 7].map((step) => `${name}${(n + step) % size}`);
    return `interface ${name}${n} { id: ${value}; name${n}: string; owner?: ${first} | ${second}; link?: ${third} | ${fourth} }`;
  });

export const timeTarget = 0.8;

/** @type {import('../workload.js').Workload[]} */
export default [
  {
    name: 'Exact',
    target: 0.6,
    programs: {
      [ours]: exactCalls(ours, '<T extends Exact<T, Shape>>(value: T)'),
      'type-fest': exactCalls('type-fest', '<T extends Exact<Shape, T>>(value: T)'),
      'ts-essentials': exactCalls('ts-essentials', '<T>(value: Exact<T, Shape>)'),
    },
  },
  ...growth('Exact by keys', 'Exact', 30, (size) => exactCall(wide(size, '1'), wide(size, 'number'))),
  ...growth('Exact by depth', 'Exact', 5, (size) => exactCall(deep(size, '1'), deep(size, 'number'))),
  ...growth(
    'Exact by related entities',
    'Exact',
    4,
    (size) => `${ring(size, 'Given', '1')}\n${ring(size, 'Shape', 'number')}\n${exactCall('Given0', 'Shape0')}`,
  ),
  ...growth('Exact by union members', 'Exact', 100, (size) => exactCall(tagged(size, '1'), tagged(size, 'number'))),
];
