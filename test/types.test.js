import assert from 'node:assert/strict';
import { test } from 'node:test';
import { compilers, tsc } from '../scripts/support/compilers.js';
import { listFiles } from '../scripts/support/files.js';
import { root } from '../scripts/support/paths.js';
import { assertCompiles } from './support/assertions.js';

test('test-d has test files', () => assert.notEqual(listFiles('test-d', /\.test-d\.ts$/).length, 0));

for (const compiler of compilers) {
  for (const project of ['test-d/tsconfig.json', 'test-d/tsconfig.strictest.json', 'test-d/tsconfig.unstrict.json']) {
    test(`${project} on TypeScript ${compiler}`, async () => assertCompiles(await tsc(root, project, { compiler })));
  }
}
