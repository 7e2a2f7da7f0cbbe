// Every check of the project. Words after `npm test --` pick the checks whose names hold one of them.
// `SITE_TEST=1` adds the site's, which needs Chromium.
import { join } from 'node:path';
import { listFiles } from './support/files.js';
import { ensureInstalled } from './support/install.js';
import { thriftyFlags } from './support/node-flags.js';
import { tarball } from './support/pack.js';
import { root } from './support/paths.js';
import { mapInPool } from './support/pool.js';
import { run } from './support/run.js';
import { tallyTests } from './support/tally.js';

/** @typedef {{ name: string, start: () => Promise<import('./support/tally.js').Tally> }} Check */

/**
 * A tool that counts as one test.
 * @param {string} name
 * @param {string} command
 * @param {string[]} args
 * @returns {Check}
 */
function tool(name, command, args) {
  const start = async () => {
    const { ok, output } = await run(command, args);
    return { passed: Number(ok), failed: Number(!ok), output };
  };
  return { name, start };
}

/**
 * A file of node:test tests. It fails if it has none.
 * @param {string} file
 * @returns {Check}
 */
function testFile(file) {
  const start = async () => tallyTests(await run(process.execPath, [...thriftyFlags, '--test-reporter=spec', file]));
  return { name: file, start };
}

/**
 * @param {string} name
 * @param {string[]} args
 * @returns {Check}
 */
const installed = (name, ...args) => tool(name, join(root, 'node_modules', '.bin', name), args);

/** @param {string} project */
const typeCheck = (project) =>
  tool(`type check ${project}`, process.execPath, [
    ...thriftyFlags,
    'node_modules/typescript/bin/tsc',
    '--project',
    project,
  ]);

/** @type {Check} */
const site = { name: 'site', start: async () => tallyTests(await run(process.execPath, ['scripts/docs.js', 'test'])) };

await ensureInstalled('bench');
await ensureInstalled('corpus');
const packed = await tarball();
const testFiles = listFiles('test', /\.test\.js$/);
if (testFiles.length === 0) throw new Error('test/ has no test file.');

// The slowest start first, so that no core is left waiting for one of them at the end.
const slowest = ['test/types.test.js', 'test/consumers.test.js', 'test/portability.test.js', 'test/budgets.test.js'];

const checks = [
  ...(process.env.SITE_TEST ? [site] : []),
  ...[...new Set([...slowest, ...testFiles])].map(testFile),
  tool('lint', 'npm', ['run', '--silent', 'lint']),
  installed('prettier', '--check', '--log-level', 'warn', '.'),
  ...['.', 'src/lib', 'scripts'].map(typeCheck),
  // Without `--files`, tsd finds no test beside a `.d.cts` and passes. With it, finding none is a failure.
  installed('tsd', '--files', 'test-d/tsd/*.test-d.ts'),
  installed('publint', 'run', '--strict', packed),
  installed('attw', packed),
  installed('api-extractor', 'run'),
];

const words = process.argv.slice(2);
const chosen = checks.filter(({ name }) => words.length === 0 || words.some((word) => name.includes(word)));
const total = { passed: 0, failed: 0 };
await mapInPool(chosen, async ({ name, start }) => {
  const began = performance.now();
  const { passed, failed, output } = await start();
  total.passed += passed;
  total.failed += failed;
  const seconds = Math.round((performance.now() - began) / 1000);
  console.log(`${failed ? 'FAIL' : 'ok  '} ${name} (${passed}/${passed + failed}, ${seconds} s)`);
  if (failed) console.log(output);
});

console.log(`${total.passed} passed, ${total.failed} failed`);
process.exitCode = total.failed === 0 && total.passed > 0 ? 0 : 1;
