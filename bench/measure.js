import { medianCost } from './median.js';
import { compileWorkload, ours } from './workload.js';

/** @typedef {import('../scripts/support/compilers.js').Cost} Cost */
/** @typedef {import('./workload.js').Workload} Workload */
/** @typedef {(typeof measuredCompilers)[number]} MeasuredCompiler */
/** @typedef {{ cost: Cost, failure?: undefined } | { cost?: undefined, failure: string }} Measurement */

/**
 * @typedef {object} Result
 * @property {string} name
 * @property {number} [target]
 * @property {boolean} [single]
 * @property {Record<MeasuredCompiler, Record<string, Measurement>>} on By compiler, then by library.
 */

export const measuredCompilers = /** @type {const} */ (['6.0', '7.1']);

/**
 * @param {Workload} workload
 * @param {number} runs
 * @returns {Promise<Result>}
 */
export async function measure(workload, runs) {
  const on = { '6.0': await measureOn('6.0', workload, runs), 7.1: await measureOn('7.1', workload, runs) };
  return { name: workload.name, target: workload.target, single: workload.single, on };
}

/**
 * The libraries take turns, so that a change in load falls on all alike. One that fails is not run again.
 * @param {MeasuredCompiler} compiler
 * @param {Workload} workload
 * @param {number} runs
 * @returns {Promise<Record<string, Measurement>>}
 */
async function measureOn(compiler, workload, runs) {
  const entrants = Object.keys(workload.programs).map((library) => ({
    library,
    costs: /** @type {Cost[]} */ ([]),
    failure: '',
  }));
  for (let run = 0; run < runs; run++) {
    for (const entrant of entrants.filter(({ failure }) => !failure)) {
      const { cost, failure } = await measureOnce(compiler, workload, entrant.library);
      if (cost) entrant.costs.push(cost);
      else entrant.failure = failure;
    }
  }
  return Object.fromEntries(
    entrants.map(({ library, costs, failure }) => [library, failure ? { failure } : { cost: medianCost(costs) }]),
  );
}

/**
 * @param {MeasuredCompiler} compiler
 * @param {Workload} workload
 * @param {string} library
 * @returns {Promise<Measurement>}
 */
async function measureOnce(compiler, workload, library) {
  try {
    const { cost, diagnostics } = await compileWorkload(workload, library, { compiler, timeoutSeconds: 60 });
    return diagnostics.length === 0 ? { cost } : { failure: `fails, TS${diagnostics[0].code}` };
  } catch (error) {
    if (!(error instanceof Error && error.message.includes('did not finish'))) throw error;
    return { failure: 'does not finish' };
  }
}

/**
 * Our cost, beside that of the peer with the fewest instantiations among those that compile.
 * @param {Record<string, Measurement>} measurements
 * @returns {{ own: Cost, peer: Cost, ratio: number } | undefined}
 */
export function againstCheapest({ [ours]: { cost: own }, ...peers }) {
  const [peer] = Object.values(peers)
    .flatMap(({ cost }) => cost ?? [])
    .sort((left, right) => left.instantiations - right.instantiations);
  if (!own || !peer) return undefined;
  return {
    own,
    peer,
    ratio: own.instantiations === peer.instantiations ? 1 : own.instantiations / peer.instantiations,
  };
}
