// Builds the site from the built package, into docs/.vitepress/dist. With the argument `test`, also tests it.
import { join } from 'node:path';
import { ensureInstalled } from './support/install.js';
import { root } from './support/paths.js';
import { run } from './support/run.js';
import { tallyTests } from './support/tally.js';

const [task, ...extra] = process.argv.slice(2);
if ((task !== undefined && task !== 'test') || extra.length > 0) {
  console.error('Usage: node scripts/docs.js [test]');
  process.exit(2);
}

/** @param {string[]} args */
async function node(...args) {
  const outcome = await run(process.execPath, args, { cwd: join(root, 'docs') });
  console.log(outcome.output.trim());
  return outcome;
}

await ensureInstalled('docs');
console.log('Building the site into docs/.vitepress/dist');
// The build makes much short-lived garbage, which a larger young generation collects in less time.
const build = await node('--max-semi-space-size=128', 'node_modules/vitepress/bin/vitepress.js', 'build');
process.exitCode = build.ok ? 0 : 1;

if (task === 'test') {
  const { passed, failed } = tallyTests(
    build.ok ? await node('--test-reporter=spec', '.vitepress/site.test.js') : build,
  );
  console.log(`${passed} passed, ${failed} failed`);
  process.exitCode = failed === 0 ? 0 : 1;
}
