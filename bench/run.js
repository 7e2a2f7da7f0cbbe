// Measures everything, and rewrites docs/performance.md and docs/benchmarks.md.
// Words after `npm run bench --` pick the workloads whose names hold one of them, or the parts `imports`, `lib` and
// `editor`, and only print their figures. `--runs` sets the number of timed runs, and `--quick` makes it one short one.
import { mkdirSync, writeFileSync } from 'node:fs';
import { availableParallelism, cpus, totalmem } from 'node:os';
import { join } from 'node:path';
import { parseArgs } from 'node:util';
import { ensureInstalled } from '../scripts/support/install.js';
import { root } from '../scripts/support/paths.js';
import { mapInPool } from '../scripts/support/pool.js';
import { measureEditor } from './editor/measure.js';
import { editorTable } from './editor/table.js';
import { measureImports } from './imports.js';
import { measureLibOverhead } from './lib-overhead.js';
import { measure, measuredCompilers } from './measure.js';
import { fewestValues } from './median-interval.js';
import { writeReport } from './report.js';
import { importTable, overheadTable, ratioTable } from './tables.js';
import { endTiming } from './timing.js';
import { kindOf, loadWorkloads } from './workload.js';

const { values, positionals: words } = parseArgs({
  allowPositionals: true,
  options: { runs: { type: 'string' }, quick: { type: 'boolean' } },
});
if (values.runs !== undefined && !/^[1-9]\d*$/.test(values.runs))
  throw new Error(`--runs takes a whole number above zero, not "${values.runs}".`);
if (values.quick && words.length === 0) throw new Error('--quick is too rough for the docs: name some workloads.');
/** @param {number} usual */
const runsOr = (usual) => (values.quick ? 0 : Number(values.runs ?? usual));

/** The workloads without a peer have no ratio to settle, and the small ones are many. */
const plans = {
  headline: { runs: runsOr(7), countOn: measuredCompilers },
  single: { runs: runsOr(3), countOn: /** @type {const} */ (['7.1']) },
  own: { runs: runsOr(1), countOn: measuredCompilers },
  growth: { runs: 0, countOn: /** @type {const} */ (['7.1']) },
};

await ensureInstalled('bench');
const whole = words.length === 0;
/** @param {string} part */
const wants = (part) => whole || words.includes(part);
const chosen = (await loadWorkloads()).filter(({ name }) => whole || words.some((word) => name.includes(word)));
if (chosen.length === 0 && !['imports', 'lib', 'editor'].some(wants))
  throw new Error(`No workload's name holds ${words.join(' or ')}.`);

let done = 0;
const results = await mapInPool(chosen, async (workload) => {
  const plan = plans[kindOf(workload)];
  const result = await measure(workload, whole ? plan : { ...plan, countOn: ['7.1'] });
  console.log(`[${++done}/${chosen.length}] ${workload.name}`);
  return result;
});
const overheads = wants('lib') ? await measureLibOverhead(Math.max(fewestValues, runsOr(15))) : [];
endTiming();
const imports = wants('imports') ? await measureImports(Math.max(1, runsOr(7))) : [];
const editor = wants('editor') ? await measureEditor({ pairs: Math.max(fewestValues, runsOr(15)) }) : [];

if (whole) {
  const machine = `${availableParallelism()} cores of ${cpus()[0].model} with ${Math.round(totalmem() / 2 ** 30)} GB, Node ${process.versions.node}`;
  const run = { machine, results, imports, overheads, editor };
  mkdirSync(join(root, 'temp'), { recursive: true });
  writeFileSync(join(root, 'temp', 'bench.json'), JSON.stringify(run));
  await writeReport(run);
  console.log('Wrote the figures into docs/, and the raw ones into temp/bench.json.');
} else {
  if (results.length > 0) console.log(`\n${ratioTable(results)}`);
  if (imports.length > 0) console.log(`\n${importTable(imports)}`);
  if (editor.length > 0) console.log(`\n${editorTable(editor)}`);
  if (overheads.length > 0) console.log(`\n${overheadTable(overheads)}`);
}
