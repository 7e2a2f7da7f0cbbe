import { tsc } from '../scripts/support/compilers.js';
import { createProject, remove } from '../scripts/support/project.js';
import { timeChecks } from './timing.js';
import { kindOf, ours, projectOf } from './workload.js';

/** @typedef {import('../scripts/support/compilers.js').Cost} Cost */
/** @typedef {import('./workload.js').Workload} Workload */
/** @typedef {(typeof measuredCompilers)[number]} MeasuredCompiler */

/**
 * @typedef {object} Entrant
 * @property {string} library
 * @property {string} [failure]
 * @property {Partial<Record<MeasuredCompiler, Cost>>} costs What the command line reports.
 * @property {Partial<Record<MeasuredCompiler, import('./timer.js').Timing>>} timings
 */

/** @typedef {Pick<Workload, 'name' | 'target' | 'timeTarget'> & { kind: ReturnType<typeof kindOf>, own: Entrant, peers: Entrant[] }} Result */

export const measuredCompilers = /** @type {const} */ (['6.0', '7.1']);

/**
 * @param {Workload} workload
 * @param {{ runs: number, countOn: readonly MeasuredCompiler[] }} plan
 * @returns {Promise<Result>}
 */
export async function measure(workload, { runs, countOn }) {
  const libraries = [ours, ...Object.keys(workload.programs).filter((library) => library !== ours)];
  const folders = libraries.map((library) => createProject(projectOf(workload, library)));
  /** @type {Entrant[]} */
  const entrants = libraries.map((library) => ({ library, costs: {}, timings: {} }));
  const standing = () => entrants.filter(({ failure }) => !failure);
  /** @param {Entrant} entrant */
  const folderOf = (entrant) => folders[entrants.indexOf(entrant)];

  for (const compiler of countOn) {
    for (const entrant of standing()) await count(entrant, compiler, folderOf(entrant));
  }
  for (const compiler of measuredCompilers) {
    if (entrants[0].failure) throw new Error(`"${workload.name}" ${entrants[0].failure}.`);
    const timed = standing();
    const timings = await timeChecks({ compiler, folders: timed.map(folderOf), runs });
    timings.forEach((timing, index) => {
      if (timing.errors.length > 0) timed[index].failure = `fails, TS${timing.errors[0]}`;
      else timed[index].timings[compiler] = timing;
    });
  }
  folders.forEach(remove);

  const { name, target, timeTarget } = workload;
  return { name, target, timeTarget, kind: kindOf(workload), own: entrants[0], peers: entrants.slice(1) };
}

/**
 * Gives the entrant its cost, or its failure.
 * @param {Entrant} entrant
 * @param {MeasuredCompiler} compiler
 * @param {string} folder
 */
async function count(entrant, compiler, folder) {
  try {
    const { cost, diagnostics } = await tsc(folder, '.', { compiler, timeoutSeconds: 60 });
    if (diagnostics.length > 0) entrant.failure = `fails, TS${diagnostics[0].code}`;
    else entrant.costs[compiler] = cost;
  } catch (error) {
    if (!(error instanceof Error && error.message.includes('did not finish'))) throw error;
    entrant.failure = 'does not finish';
  }
}
