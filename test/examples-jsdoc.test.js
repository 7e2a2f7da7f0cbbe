import assert from 'node:assert/strict';
import { test } from 'node:test';
import { tsc } from '../scripts/support/compilers.js';
import { assertCompiles } from './support/assertions.js';
import { assertScriptCatches, assertScriptPasses, copyExample } from './support/example-project.js';

const folder = await copyExample('examples/jsdoc');

test('the project passes tsc and the type-aware lint rules', () => assertScriptPasses(folder, 'test'));

// TypeScript 5.4 has no `@import`.
for (const compiler of ['5.9', '7.1']) {
  test(`it compiles on TypeScript ${compiler}`, async () => assertCompiles(await tsc(folder, '.', { compiler })));
}

test('without the library fixes, the lint rules find the any of JSON.parse', () =>
  assertScriptCatches(folder, 'lint', {
    file: 'tsconfig.json',
    from: '"type-lattice/lib"',
    to: '',
    complaint: /settings\.js\n.*no-unsafe-assignment/,
  }));

test('it runs', async () => {
  assert.equal(await assertScriptPasses(folder, 'start'), 'attempt 1 failed\nnotify done\nleft: upload, resize\n');
});
