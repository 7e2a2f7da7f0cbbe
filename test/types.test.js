import assert from 'node:assert/strict';
import { test } from 'node:test';
import { compilers, tsc } from '../scripts/support/compilers.js';
import { listFiles } from '../scripts/support/files.js';
import { root } from '../scripts/support/paths.js';
import { assertCompiles } from './support/assertions.js';

test('test-d has test files', () => assert.notEqual(listFiles('test-d', /\.test-d\.ts$/).length, 0));

const projects = {
  'test-d/tsconfig.json': compilers,
  'test-d/tsconfig.unstrict.json': compilers,
  // The whole suite a second time: the oldest and the newest compiler stand for those between.
  'test-d/tsconfig.strictest.json': [compilers.at(0), compilers.at(-1)],
};

for (const [project, chosen] of Object.entries(projects)) {
  for (const compiler of chosen) {
    test(`${project} on TypeScript ${compiler}`, async () => assertCompiles(await tsc(root, project, { compiler })));
  }
}
