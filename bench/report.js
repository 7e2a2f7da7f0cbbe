import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { format, resolveConfig } from 'prettier';
import { root } from '../scripts/support/paths.js';
import { chart } from './chart.js';
import { editorTable } from './editor/table.js';
import {
  growthTable,
  importTable,
  libraryTable,
  overheadTable,
  ownCostTable,
  ratioTable,
  tallyTable,
  targetTable,
} from './tables.js';
import { growthPairs } from './workload.js';

/** @typedef {import('./measure.js').Result} Result */

/**
 * @typedef {object} Run
 * @property {string} machine
 * @property {Result[]} results
 * @property {import('./imports.js').ImportCost[]} imports
 * @property {import('./lib-overhead.js').Overhead[]} overheads
 * @property {import('./editor/measure.js').EditorResult[]} editor
 */

/**
 * Rewrites the chart, and each part of the two pages that stands between `<!-- name -->` and `<!-- end -->`.
 * @param {Run} run
 * @returns {Promise<void>}
 */
export async function writeReport({ machine, results, imports, overheads, editor }) {
  /** @param {Result['kind'][]} kinds */
  const ofKind = (...kinds) => results.filter(({ kind }) => kinds.includes(kind));

  /** @type {Record<string, string>} */
  const parts = {
    machine: `Measured on ${machine}.`,
    headline: targetTable(ofKind('headline')),
    tally: tallyTable(ofKind('headline', 'single')),
    libraries: libraryTable(ofKind('headline')),
    single: ratioTable(ofKind('single')),
    own: ownCostTable(ofKind('own')),
    growth: growthTable(growthPairs(results)),
    imports: importTable(imports),
    editor: editorTable(editor),
    lib: overheadTable(overheads),
  };

  for (const name of ['performance.md', 'benchmarks.md']) {
    const filepath = join(root, 'docs', name);
    const page = readFileSync(filepath, 'utf8').replace(
      /<!-- (\w+) -->[^]*?<!-- end -->/g,
      (_, part) => `<!-- ${part} -->\n\n${parts[part]}\n\n<!-- end -->`,
    );
    writeFileSync(filepath, await format(page, { ...(await resolveConfig(filepath)), filepath }));
  }
  writeFileSync(join(root, 'docs', 'performance.svg'), chart(ofKind('headline')));
}
