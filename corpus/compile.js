import { compile } from '../scripts/support/project.js';
import { helpers } from './uses.js';

/** @typedef {import('../scripts/support/compilers.js').Compiler} Compiler */
/** @typedef {{ faults: string[], cost?: import('../scripts/support/compilers.js').Cost }} Outcome */

/**
 * Compiles some uses of one subject in one file, under a time-out and a cap on memory.
 * @param {import('./subjects.js').Subject} subject
 * @param {Record<string, string>} uses One line each, by name.
 * @param {Compiler} compiler
 * @returns {Promise<Outcome>} Each fault starts with the name of its use. There is no cost if the compiler did not end.
 */
export async function compileUses({ type, key, packages }, uses, compiler) {
  const head = `import type * as L from 'type-lattice';${helpers}
    type X = ${type}; type Key = '${key}'; declare const x: X; declare const key: Key; x[key];`;
  const names = [...head.split('\n').map(() => 'the subject'), ...Object.keys(uses)];
  const options = { lib: ['es2022', 'dom', 'dom.iterable'], types: packages.includes('@types/node') ? ['node'] : [] };
  const files = { 'sweep.ts': [head, ...Object.values(uses)].join('\n') };
  try {
    const request = { files, options, packages, packagesFrom: ['corpus'], compiler, heapMB: 2048, timeoutSeconds: 120 };
    const { diagnostics, cost } = await compile(request);
    const faults = diagnostics.map(
      ({ line, code, message }) => `${names[line - 1]}: TS${code}: ${message.slice(0, 200)}`,
    );
    return { faults, cost };
  } catch (error) {
    if (!(error instanceof Error && error.message.includes('did not finish'))) throw error;
    return { faults: [`${Object.keys(uses).join(', ')}: does not finish`] };
  }
}
