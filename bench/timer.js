// The process that does the timing for ./timing.js. It lasts for many requests, so that TypeScript 6.0 runs warm.
import { openChecker } from './checkers.js';
import { pairedRuns, takeTurns } from './take-turns.js';

/**
 * @typedef {object} Request
 * @property {import('./measure.js').MeasuredCompiler} compiler
 * @property {string[]} folders Projects to time side by side: the subject first, and then its rivals.
 * @property {number} runs With none, each project has one short run.
 */

/**
 * @typedef {object} Timing
 * @property {number[]} ms The mean check time in each run. A rival that is far from the fastest has one short run.
 * @property {number[]} errors The codes of its errors.
 */

const warmUpMs = 1500;
const heatMs = 250;
const farBehind = 1.25;
let warm = false;

/**
 * @param {Request} request
 * @returns {Promise<Timing[]>}
 */
async function time({ compiler, folders, runs }) {
  const checkers = folders.map((folder) => openChecker(compiler, folder));
  try {
    const errors = checkers.map((checker) => checker.check().errors);
    const trials = checkers.map((checker) => () => checker.check().ms);
    if (compiler === '6.0' && !warm) {
      await takeTurns(trials, warmUpMs / trials.length);
      warm = true;
    }
    const heat = await takeTurns(trials, heatMs);
    const bestRival = Math.min(...heat.filter((_, index) => index > 0 && errors[index].length === 0));
    const contenders = trials.filter((_, index) => index === 0 || heat[index] <= bestRival * farBehind);
    const times = await pairedRuns(contenders, runs);
    return trials.map((trial, index) => {
      const contender = runs > 0 && contenders.includes(trial);
      return { ms: contender ? times[contenders.indexOf(trial)] : [heat[index]], errors: errors[index] };
    });
  } finally {
    for (const checker of checkers) checker.close();
  }
}

process.on('message', async (/** @type {Request} */ request) => process.send?.(await time(request)));
