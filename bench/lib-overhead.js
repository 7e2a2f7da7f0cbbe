// What `type-lattice/lib` adds to the check of real packages.
import { tsc } from '../scripts/support/compilers.js';
import { mapInPool } from '../scripts/support/pool.js';
import { createProject } from '../scripts/support/project.js';
import { measuredCompilers } from './measure.js';
import { realPackages, realSources } from './real-sources.js';
import { timeChecks } from './timing.js';

/**
 * @typedef {object} Overhead
 * @property {string} name The package whose sources were checked.
 * @property {number} addedInstantiations On 7.1: 0.02 is 2%.
 * @property {Record<import('./measure.js').MeasuredCompiler, { plain: number[], fixed: number[] }>} ms The check time of
 * each run, without the rules and with all of them.
 */

export const overheadTarget = 0.03;

/**
 * @param {number} runs
 * @returns {Promise<Overhead[]>}
 */
export const measureLibOverhead = (runs) =>
  mapInPool(realPackages, async (name) => {
    const folders = [[], ['type-lattice/lib']].map((entries) => createProject(realSources(name, entries)));
    const counts = [];
    for (const folder of folders) counts.push((await tsc(folder, '.', { compiler: '7.1' })).cost.instantiations);
    const times = [];
    for (const compiler of measuredCompilers) {
      const [plain, fixed] = await timeChecks({ compiler, folders, runs });
      times.push([compiler, { plain: plain.ms, fixed: fixed.ms }]);
    }
    return { name, addedInstantiations: counts[1] / counts[0] - 1, ms: Object.fromEntries(times) };
  });
