// What a bare import adds to a whole compile, in which the compiler has to read the package.
import { tsc } from '../scripts/support/compilers.js';
import { createProject } from '../scripts/support/project.js';
import { measuredCompilers } from './measure.js';
import { pairedRuns } from './take-turns.js';
import { ours } from './workload.js';

/**
 * @typedef {object} ImportCost
 * @property {boolean} skipLibCheck
 * @property {import('./measure.js').MeasuredCompiler} compiler
 * @property {Record<keyof typeof programs, { ms: number[], memoryMB: number }>} of The mean total time of each run.
 */

export const importTarget = 0.9;

const programs = {
  none: 'export {};',
  [ours]: `import type {} from '${ours}';`,
  'type-fest': `import type {} from 'type-fest';`,
};
const entrants = /** @type {(keyof typeof programs)[]} */ (Object.keys(programs));

/**
 * @param {number} runs
 * @returns {Promise<ImportCost[]>}
 */
export async function measureImports(runs) {
  const results = [];
  for (const skipLibCheck of [true, false]) {
    const options = { skipLibCheck, skipDefaultLibCheck: true };
    const folders = entrants.map((entrant) =>
      createProject({ files: { 'import.ts': programs[entrant] }, packages: ['type-fest'], options, asShipped: true }),
    );
    for (const compiler of measuredCompilers) {
      /** @type {number[]} */
      const memory = [];
      const trials = folders.map((folder, index) => async () => {
        const { cost, diagnostics } = await tsc(folder, '.', { compiler });
        if (diagnostics.length > 0) throw new Error(`An import of ${entrants[index]}: ${diagnostics[0].message}`);
        memory[index] = cost.memoryMB;
        return cost.totalSeconds * 1000;
      });
      const times = await pairedRuns(trials, runs);
      const figures = entrants.map((entrant, index) => [entrant, { ms: times[index], memoryMB: memory[index] }]);
      results.push({ skipLibCheck, compiler, of: Object.fromEntries(figures) });
    }
  }
  return results;
}
