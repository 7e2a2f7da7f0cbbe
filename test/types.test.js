import assert from 'node:assert/strict';
import { dirname, join } from 'node:path';
import { test } from 'node:test';
import ts from 'typescript';
import { compilers, tsc } from '../scripts/support/compilers.js';
import { listFiles } from '../scripts/support/files.js';
import { root } from '../scripts/support/paths.js';
import { temporaryFolder, writeFiles } from '../scripts/support/project.js';
import { assertCompiles } from './support/assertions.js';

test('test-d has test files', () => assert.notEqual(listFiles('test-d', /\.test-d\.ts$/).length, 0));

const projects = {
  'test-d/tsconfig.all.json': compilers,
  'test-d/tsconfig.unstrict.json': compilers,
  // The whole suite a second time: the oldest and the newest compiler stand for those between.
  'test-d/tsconfig.strictest.json': [compilers.at(0), compilers.at(-1)],
};

/** The slow runs that others overlap most take every third file, and those for their own setting. `TYPE_TESTS=all` takes all. */
const sampled =
  process.env.TYPE_TESTS === 'all' ? [] : ['test-d/tsconfig.all.json 5.9', 'test-d/tsconfig.strictest.json 5.4'];
const inSample = (file, index) => index % 3 === 0 || file.endsWith('.exact.test-d.ts');

/** In one program the suite takes 2 GB on the older compilers, so it is compiled in parts. */
function inParts(project, compiler, size = 80) {
  const path = join(root, project);
  const { fileNames } = ts.parseJsonConfigFileContent(
    ts.readConfigFile(path, ts.sys.readFile).config,
    ts.sys,
    dirname(path),
  );
  const chosen = sampled.includes(`${project} ${compiler}`) ? fileNames.filter(inSample) : fileNames;
  assert.notEqual(chosen.length, 0);
  return Array.from({ length: Math.ceil(chosen.length / size) }, (_, index) => {
    const folder = temporaryFolder();
    const files = chosen.slice(index * size, (index + 1) * size);
    writeFiles(folder, { 'tsconfig.json': JSON.stringify({ extends: path, files, include: [] }) });
    return folder;
  });
}

for (const [project, chosen] of Object.entries(projects)) {
  for (const compiler of chosen) {
    test(`${project} on TypeScript ${compiler}`, async () => {
      for (const part of compiler === '7.1' ? [project] : inParts(project, compiler))
        assertCompiles(await tsc(root, part, { compiler }));
    });
  }
}
