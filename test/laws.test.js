// LAW_RUNS, LAW_SEED and LAW_COMPILER set a longer or a different run: see `npm run laws`. LAW_MATCH picks laws by name.
import assert from 'node:assert/strict';
import { test } from 'node:test';
import fc from 'fast-check';
import { printDiagnostics } from '../scripts/support/compilers.js';
import { listFiles } from '../scripts/support/files.js';
import { compile } from '../scripts/support/project.js';
import { laws, prelude } from './laws/laws.js';
import { assertCompiles } from './support/assertions.js';

const { LAW_RUNS = 400, LAW_SEED = 1, LAW_COMPILER: compiler = '7.1', LAW_MATCH = '' } = process.env;
const seed = LAW_SEED === 'random' ? Math.floor(Math.random() * 2 ** 31) : Number(LAW_SEED);
const firstLine = prelude.split('\n').length + 1;

const check = (samples) =>
  compile({
    compiler,
    options: { lib: ['es2022', 'dom', 'dom.iterable'] },
    files: { 'laws.ts': [prelude, ...samples.map((sample) => `{ ${sample} }`)].join('\n') },
  });

/** All samples go in one program. Only a failing one is replayed on its own, so that fast-check can shrink it. */
async function assertLaw(arbitrary, seed) {
  const property = fc.asyncProperty(arbitrary, async (sample) => assertCompiles(await check([sample])));
  const samples = fc.sample(property, { seed, numRuns: Number(LAW_RUNS) }).map(([sample]) => sample);
  const { diagnostics } = await check(samples);
  if (diagnostics.length === 0) return;
  const index = diagnostics[0].line - firstLine;
  if (index >= 0) await fc.assert(property, { seed, path: String(index), numRuns: 1, includeErrorInReport: true });
  assert.fail(`Fails only beside the other samples: ${samples[index]}\n${printDiagnostics(diagnostics.slice(0, 3))}`);
}

const topics = await Promise.all(listFiles('test/laws/topics', /\.js$/).map((path) => import(`../${path}`)));
for (const [name, arbitrary] of [laws, ...topics.map((topic) => topic.default)].flatMap(Object.entries)) {
  if (name.includes(LAW_MATCH)) test(`${name} (seed ${seed})`, () => assertLaw(arbitrary, seed));
}

test('a false law fails with its smallest type', async () => {
  const arbitrary = fc.array(fc.constantFrom('1', 'null'), { minLength: 1 });
  const falseLaw = arbitrary.map((members) => `true satisfies Within<${members.join(' | ')}, 1>;`);
  await assert.rejects(assertLaw(falseLaw, 1), /Counterexample: \["true satisfies Within<null, 1>;"\]/);
});
