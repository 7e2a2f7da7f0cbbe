import { growth, repeat, wide } from '../sizes.js';
import { ours } from '../workload.js';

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

/** @type {import('../workload.js').Workload[]} */
export default [
  calls('unconstrained', 'unknown'),
  calls('under Not', 'Not<PromiseLike<unknown>>'),
  calls('under Unlike', 'Unlike<T, PromiseLike<unknown>>'),
  calls('under Super', 'Super<T, { id: 1 }>'),
  ...growth('Not by keys', 'Not', 30, (size) => `export const value: Not<${wide(size, '1')}> = { other: 1 };`),
  ...growth(
    'Unlike by union members',
    'Unlike',
    30,
    (size) => `
      declare function take<T extends Unlike<T, ${repeat(size, (n) => `'x${n}'`, ' | ')}>>(value: T): void;
      declare const value: ${repeat(size, (n) => `'t${n}'`, ' | ')};
      take(value);`,
  ),
];
