// Writes programs of a given size.
import { ours } from './workload.js';

/**
 * @param {number} count
 * @param {(index: number) => string} write
 * @param {string} [separator]
 */
export const repeat = (count, write, separator = '\n') =>
  Array.from({ length: count }, (_, index) => write(index)).join(separator);

/** @param {number} size @param {string} value */
export const wide = (size, value) => `{ ${repeat(size, (n) => `key${n}: { id: ${value} };`)} }`;

/**
 * @param {string} name
 * @param {string} imports The names that the program takes from this package.
 * @param {number} usual
 * @param {(size: number) => string} write
 * @returns {import('./workload.js').Workload[]}
 */
export const growth = (name, imports, usual, write) =>
  [usual, usual * 10].map((size) => ({
    name: `${name}, ${size === usual ? 'usual size' : 'ten times'}`,
    programs: { [ours]: `import type { ${imports} } from '${ours}';\n${write(size)}` },
  }));
