import { tsc } from '../scripts/support/compilers.js';
import { createProject } from '../scripts/support/project.js';
import { median, medianCost } from './median.js';
import { medianInterval } from './median-interval.js';
import { realPackages, realSources } from './real-sources.js';

/** @typedef {import('../scripts/support/compilers.js').Compiler} Compiler */
/** @typedef {import('../scripts/support/compilers.js').Cost} Cost */
/** @typedef {[plain: Cost, fixed: Cost]} Pair Two runs, back to back: without the rules, and with all of them. */

/**
 * @typedef {object} Overhead
 * @property {string} name The package whose sources were checked, or `all` for their sum.
 * @property {Compiler} compiler
 * @property {number} pairs
 * @property {Cost} plain Medians without the rules.
 * @property {Cost} fixed Medians with all of them.
 * @property {number} addedTime The median, over the pairs, of the added check time: 0.02 is 2%.
 * @property {[number, number]} interval Holds the true median with a confidence of 95% or more.
 */

/**
 * As many pairs as two slow cores finish in five minutes.
 * @type {Partial<Record<Compiler, number>>}
 */
export const defaultPairs = { '6.0': 6, 7.1: 20 };

/**
 * Measures what `type-lattice/lib` adds to the check of real packages.
 * @param {{ pairs?: Partial<Record<Compiler, number>>, onResult?: (overhead: Overhead) => void }} [options]
 * @returns {Promise<Overhead[]>}
 */
export async function measureLibOverhead({ pairs = defaultPairs, onResult } = {}) {
  const projects = realPackages.map((name) =>
    [[], ['type-lattice/lib']].map((entries) => createProject(realSources(name, entries))),
  );
  const results = [];
  for (const [compiler, count] of /** @type {[Compiler, number][]} */ (Object.entries(pairs))) {
    const rounds = await runRounds(projects, compiler, count);
    const overheads = [
      ...realPackages.map((name, index) =>
        summarize(
          name,
          compiler,
          rounds.map((round) => round[index]),
        ),
      ),
      summarize('all', compiler, rounds.map(sumOfPairs)),
    ];
    for (const overhead of overheads) onResult?.(overhead);
    results.push(...overheads);
  }
  return results;
}

/**
 * A round has one pair for each project. Each side goes first every other time, so that a drift falls on both alike.
 * @param {string[][]} projects The folder of each side, for each package.
 * @param {Compiler} compiler
 * @param {number} count
 * @returns {Promise<Pair[][]>}
 */
async function runRounds(projects, compiler, count) {
  /** @param {string} folder */
  const costOf = async (folder) => (await tsc(folder, '.', { compiler })).cost;
  /** @type {Pair[][]} */
  const rounds = [];
  while (rounds.length < count) {
    /** @type {Pair[]} */
    const round = [];
    for (const [plain, fixed] of projects) {
      const plainFirst = (rounds.length + round.length) % 2 === 0;
      const first = await costOf(plainFirst ? plain : fixed);
      const second = await costOf(plainFirst ? fixed : plain);
      round.push(plainFirst ? [first, second] : [second, first]);
    }
    rounds.push(round);
  }
  return rounds;
}

/**
 * @param {Pair[]} round
 * @returns {Pair}
 */
function sumOfPairs(round) {
  /** @param {0 | 1} side */
  const sum = (side) => {
    const total = { ...round[0][side] };
    for (const figure of /** @type {(keyof Cost)[]} */ (Object.keys(total))) {
      total[figure] = round.reduce((before, pair) => before + pair[side][figure], 0);
    }
    return total;
  };
  return [sum(0), sum(1)];
}

/**
 * @param {string} name
 * @param {Compiler} compiler
 * @param {Pair[]} pairs
 * @returns {Overhead}
 */
function summarize(name, compiler, pairs) {
  const added = pairs.map(([plain, fixed]) => fixed.checkSeconds / plain.checkSeconds - 1);
  return {
    name,
    compiler,
    pairs: pairs.length,
    plain: medianCost(pairs.map(([plain]) => plain)),
    fixed: medianCost(pairs.map(([, fixed]) => fixed)),
    addedTime: median(added),
    interval: medianInterval(added),
  };
}
