import { readdirSync } from 'node:fs';
import { join } from 'node:path';
import { compile } from '../scripts/support/project.js';

/**
 * The same work, written once for each library. Every program assigns values, so that its types are fully evaluated.
 * @typedef {object} Workload
 * @property {string} name
 * @property {Record<string, string>} programs Source text by package name. Ours is under {@link ours}.
 * @property {number} [target] The most that our instantiations may be, over those of the cheapest peer that compiles.
 * @property {number} [timeTarget] The most that our check time may be, over the fastest peer's: by default 1.
 * @property {boolean} [single] Whether it repeats one small type. Such workloads are left out of the chart.
 * @property {string[]} [packages] What the programs import beside their library.
 * @property {Record<string, unknown>} [options] Compiler options.
 */

export const ours = 'type-lattice';

/**
 * The default exports of the files in workloads/, by the file's name. A file may export a `timeTarget` for all of its own.
 * @returns {Promise<{ family: string, workloads: Workload[] }[]>}
 */
export function loadFamilies() {
  const files = readdirSync(join(import.meta.dirname, 'workloads')).filter((file) => file.endsWith('.js'));
  return Promise.all(
    files.sort().map(async (file) => {
      /** @type {{ default: Workload[], timeTarget?: number }} */
      const { default: workloads, timeTarget } = await import(`./workloads/${file}`);
      return { family: file.replace(/\.js$/, ''), workloads: workloads.map((one) => ({ timeTarget, ...one })) };
    }),
  );
}

/**
 * @param {Workload} workload
 * @param {string} library
 * @returns {import('../scripts/support/project.js').Project}
 */
export const projectOf = ({ programs, packages = [], options }, library) => ({
  files: { 'workload.ts': programs[library] },
  packages: library === ours ? packages : [library, ...packages],
  options,
  asShipped: true,
});

/**
 * @param {Workload} workload
 * @param {string} library
 * @param {import('../scripts/support/compilers.js').Invocation} invocation
 * @returns {Promise<import('../scripts/support/compilers.js').Compilation>}
 */
export const compileWorkload = (workload, library, invocation) =>
  compile({ ...invocation, ...projectOf(workload, library) });

/** @returns {Promise<Workload[]>} */
export async function loadWorkloads() {
  return (await loadFamilies()).flatMap(({ workloads }) => workloads);
}

/**
 * @template Item
 * @typedef {{ name: string, usual: Item, tenTimes: Item }} Growth
 */

/**
 * Pairs each "<what>, usual size" with its "<what>, ten times".
 * @template {{ name: string }} Item
 * @param {Item[]} items
 * @returns {Growth<Item>[]}
 */
export function growthPairs(items) {
  return items.flatMap((usual) => {
    const name = /^(.*), usual size$/.exec(usual.name)?.[1];
    if (!name) return [];
    const tenTimes = items.find((item) => item.name === `${name}, ten times`);
    if (!tenTimes) throw new Error(`"${usual.name}" has no workload of ten times its size.`);
    return [{ name, usual, tenTimes }];
  });
}

/**
 * The table that a workload belongs in.
 * @param {Workload} workload
 * @returns {'headline' | 'single' | 'growth' | 'own'}
 */
export function kindOf({ name, programs, single }) {
  if (Object.keys(programs).length > 1) return single ? 'single' : 'headline';
  return /, (usual size|ten times)$/.test(name) ? 'growth' : 'own';
}
