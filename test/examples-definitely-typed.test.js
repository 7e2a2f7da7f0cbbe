import assert from 'node:assert/strict';
import { test } from 'node:test';
import { createStore } from '../examples/definitely-typed/pocket-store.js';
import { tsc } from '../scripts/support/compilers.js';
import { assertCompiles } from './support/assertions.js';
import { assertScriptCatches, assertScriptPasses, copyExample } from './support/example-project.js';

const folder = await copyExample('examples/definitely-typed');

test('the declarations pass their own tests', () => assertScriptPasses(folder, 'test'));

for (const compiler of ['5.4', '7.1']) {
  test(`they compile on TypeScript ${compiler}`, async () => {
    assertCompiles(await tsc(folder, 'types/pocket-store', { compiler, flags: ['--skipDefaultLibCheck'] }));
  });
}

test('a wrong $ExpectType line fails', () =>
  assertScriptCatches(folder, 'lint', {
    file: 'types/pocket-store/pocket-store-tests.ts',
    from: 'ExpectType string | undefined',
    to: 'ExpectType string',
    complaint: /Expected type to be: string, got: string \| undefined/,
  }));

test('the library does what its declarations say', () => {
  const store = createStore({ font: { family: 'mono', size: 12 }, tabs: [{ path: 'a' }, { path: 'b' }] });
  store.patch({ font: { size: 14 }, tabs: [{ path: 'c' }] });
  const failing = () => {
    store.patch({ font: { size: 99 } });
    throw new RangeError('too large');
  };
  assert.throws(() => store.transaction(failing), RangeError);
  assert.deepEqual(store.get(), { font: { family: 'mono', size: 14 }, tabs: [{ path: 'c' }] });
  assert.equal(store.get('tabs.1.path'), undefined);
  store.undo();
  assert.equal(store.get('tabs.1.path'), 'b');
});
