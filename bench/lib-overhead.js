import { tsc } from '../scripts/support/compilers.js';
import { createProject } from '../scripts/support/project.js';
import { median, medianCost } from './median.js';
import { realPackages, realSources } from './real-sources.js';

/** @typedef {import('../scripts/support/compilers.js').Compiler} Compiler */
/** @typedef {import('../scripts/support/compilers.js').Cost} Cost */

/**
 * @typedef {object} Overhead
 * @property {string} name The package whose sources were checked.
 * @property {Compiler} compiler
 * @property {Cost} plain Medians without the rules.
 * @property {Cost} fixed Medians with all of them.
 * @property {number} addedTime The median, over the pairs of runs, of the added check time: 0.02 is 2%.
 */

/**
 * Measures what `type-lattice/lib` adds to the check of real packages.
 * @param {{ runs?: number, compilers?: Compiler[], onResult?: (overhead: Overhead) => void }} [options]
 * @returns {Promise<Overhead[]>}
 */
export async function measureLibOverhead({ runs = 9, compilers = ['6.0', '7.1'], onResult } = {}) {
  const results = [];
  for (const name of realPackages) {
    const folders = [[], ['type-lattice/lib']].map((entries) => createProject(realSources(name, entries)));
    for (const compiler of compilers) {
      const [plain, fixed] = await interleave(folders, compiler, runs);
      const addedTime = median(fixed.map((cost, run) => cost.checkSeconds / plain[run].checkSeconds - 1));
      const overhead = { name, compiler, plain: medianCost(plain), fixed: medianCost(fixed), addedTime };
      results.push(overhead);
      onResult?.(overhead);
    }
  }
  return results;
}

/**
 * Compiles two projects in turn, each going first every other time, so that a change in load falls on both alike.
 * @param {string[]} folders
 * @param {Compiler} compiler
 * @param {number} runs
 * @returns {Promise<Cost[][]>} The costs of each project.
 */
async function interleave(folders, compiler, runs) {
  /** @type {Cost[][]} */
  const costs = [[], []];
  for (let run = 0; run < runs; run++) {
    for (const side of run % 2 ? [1, 0] : [0, 1]) costs[side].push((await tsc(folders[side], '.', { compiler })).cost);
  }
  return costs;
}
