import { ours } from '../workload.js';

/**
 * @param {number} count
 * @param {(index: number) => string} write
 * @param {string} separator
 */
const repeat = (count, write, separator) => Array.from({ length: count }, (_, index) => write(index)).join(separator);

/**
 * Fifty pipelines, each step of which makes a new type.
 * @param {number} steps
 */
function pipelines(steps) {
  const call = `pipe({ at0: 0 }, ${repeat(steps, (step) => `(row) => ({ at${step + 1}: row.at${step} })`, ', ')})`;
  return `import type { PipeFunction } from '${ours}';
declare const pipe: PipeFunction;
${repeat(50, (index) => `export const result${index}: { at${steps}: number } = ${call};`, '\n')}`;
}

/**
 * Fifty overloaded functions, each read in all three ways.
 * @param {number} signatures
 */
function overloaded(signatures) {
  /** @param {number} index */
  const readings = (
    index,
  ) => `interface On${index} { ${repeat(signatures, (key) => `(key: '${index}.${key}'): ${key}`, '; ')} }
export const overload${index}: Overloads<On${index}> = (key: '${index}.0') => 0 as const;
export const args${index}: OverloadParameters<On${index}> = ['${index}.1'];
export const result${index}: OverloadReturnType<On${index}, ['${index}.${signatures - 1}']> = ${signatures - 1};`;
  return `import type { OverloadParameters, OverloadReturnType, Overloads } from '${ours}';
${repeat(50, readings, '\n')}`;
}

/** @type {import('../workload.js').Workload[]} */
export default [
  { name: 'Steps of a pipe, usual size', programs: { [ours]: pipelines(2) } },
  { name: 'Steps of a pipe, ten times', programs: { [ours]: pipelines(20) } },
  { name: 'Overloads of a function, usual size', programs: { [ours]: overloaded(3) } },
  { name: 'Overloads of a function, ten times', programs: { [ours]: overloaded(30) } },
];
