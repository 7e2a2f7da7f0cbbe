import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { format, resolveConfig } from 'prettier';
import { root } from '../scripts/support/paths.js';
import { chart } from './chart.js';
import { comparisonTable, growthTable, importTable, overheadTable, ownCostTable } from './tables.js';
import { growthPairs } from './workload.js';

/** @typedef {import('./measure.js').Result} Result */

/**
 * @typedef {object} Run
 * @property {string} machine
 * @property {Result[]} results
 * @property {Result[]} imports
 * @property {import('./lib-overhead.js').Overhead[]} overheads
 */

/**
 * Rewrites the chart, and each part of docs/performance.md that stands between `<!-- name -->` and `<!-- end -->`.
 * @param {Run} run
 * @returns {Promise<void>}
 */
export async function writeReport({ machine, results, imports, overheads }) {
  const compared = results.filter(({ on }) => Object.keys(on['6.0']).length > 1);
  const growth = growthPairs(results);
  const growing = growth.flatMap(({ usual, tenTimes }) => [usual, tenTimes]);
  const single = compared.filter((result) => result.single);
  const headline = compared.filter((result) => !single.includes(result));

  /** @type {Record<string, string>} */
  const parts = {
    machine,
    headline: comparisonTable(headline),
    single: comparisonTable(single),
    own: ownCostTable(results.filter((result) => !compared.includes(result) && !growing.includes(result))),
    growth: growthTable(growth),
    imports: importTable(imports),
    lib: overheadTable(overheads),
  };

  const filepath = join(root, 'docs', 'performance.md');
  const page = readFileSync(filepath, 'utf8').replace(
    /<!-- (\w+) -->[^]*?<!-- end -->/g,
    (_, name) => `<!-- ${name} -->\n\n${parts[name]}\n\n<!-- end -->`,
  );
  writeFileSync(filepath, await format(page, { ...(await resolveConfig(filepath)), filepath }));
  writeFileSync(join(root, 'docs', 'performance.svg'), chart(headline.filter(({ target }) => target)));
}
