import assert from 'node:assert/strict';
import { test } from 'node:test';
import { createLogger, drain, parseLine } from '../examples/tsd-consumer/index.js';
import { assertScriptCatches, assertScriptPasses, copyExample } from './support/example-project.js';

const folder = await copyExample('examples/tsd-consumer');

test('the package passes its own tsd tests', () => assertScriptPasses(folder, 'test'));

test('tsd notices when a constraint is lost', () =>
  assertScriptCatches(folder, 'test', {
    file: 'index.d.ts',
    from: 'Exact<Fields, Events[Name]>',
    to: 'Events[Name]',
    complaint: /Expected an error, but found none/,
  }));

test('the package does what its declarations say', () => {
  const queue = [];
  const lines = [];
  createLogger((line) => queue.push(line)).log('login', { user: { id: 1 }, at: new Date(0) });
  drain(queue, lines);
  assert.deepEqual(queue, []);
  assert.deepEqual(lines.map(parseLine), [{ event: 'login', user: { id: 1 }, at: '1970-01-01T00:00:00.000Z' }]);
});
