// Measures every workload and rewrites docs/performance.md.
// Words after `npm run bench --` pick the workloads whose names hold one of them, and only print their figures.
import { mkdirSync, writeFileSync } from 'node:fs';
import { availableParallelism, cpus, totalmem } from 'node:os';
import { join } from 'node:path';
import { parseArgs } from 'node:util';
import { ensureInstalled } from '../scripts/support/install.js';
import { root } from '../scripts/support/paths.js';
import { mapInPool } from '../scripts/support/pool.js';

// Some workloads read the installed typings as they load.
await ensureInstalled('bench');
const { importWorkloads } = await import('./imports.js');
const { measureLibOverhead } = await import('./lib-overhead.js');
const { againstCheapest, measure } = await import('./measure.js');
const { writeReport } = await import('./report.js');
const { comparisonTable, formatRatio } = await import('./tables.js');
const { loadWorkloads, ours } = await import('./workload.js');

const { values, positionals: words } = parseArgs({
  allowPositionals: true,
  options: { runs: { type: 'string', default: '3' } },
});
const runs = Number(values.runs);
if (!Number.isInteger(runs) || runs < 1)
  throw new Error(`--runs takes a whole number above zero, not "${values.runs}".`);

/** @param {import('./workload.js').Workload[]} workloads */
function measureAll(workloads) {
  let done = 0;
  return mapInPool(workloads, async (workload) => {
    const result = await measure(workload, runs);
    const { cost, failure } = result.on['6.0'][ours];
    const ratio = againstCheapest(result.on['6.0'])?.ratio;
    const against = ratio === undefined ? '' : `, ${formatRatio(ratio)} of the cheapest peer's`;
    console.log(
      `[${++done}/${workloads.length}] ${workload.name}: ${failure ?? `${cost.instantiations} instantiations`}${against}`,
    );
    if (Object.values(result.on).some((measurements) => measurements[ours].failure)) process.exitCode = 1;
    return result;
  });
}

const chosen = (await loadWorkloads()).filter(
  ({ name }) => words.length === 0 || words.some((word) => name.includes(word)),
);
if (chosen.length === 0) throw new Error(`No workload's name holds ${words.join(' or ')}.`);
const results = await measureAll(chosen);

if (words.length > 0) {
  console.log(`\n${comparisonTable(results)}`);
} else {
  const imports = await measureAll(importWorkloads);
  const overheads = await measureLibOverhead({
    onResult: ({ name, compiler }) => console.log(`type-lattice/lib on ${name}, TypeScript ${compiler}`),
  });
  const machine = `${runs === 1 ? 'One run' : `Median of ${runs} runs`}, on ${availableParallelism()} cores of ${cpus()[0].model} with ${Math.round(totalmem() / 2 ** 30)} GB, Node ${process.versions.node}.`;
  const run = { machine, results, imports, overheads };
  mkdirSync(join(root, 'temp'), { recursive: true });
  writeFileSync(join(root, 'temp', 'bench.json'), JSON.stringify(run));
  await writeReport(run);
  console.log('Wrote docs/performance.md, its chart, and the raw figures in temp/bench.json.');
}
