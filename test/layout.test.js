// What dependency-cruiser cannot see of the layout, and that its rules refuse what they are meant to.
import assert from 'node:assert/strict';
import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { test } from 'node:test';
import { listFiles } from '../scripts/support/files.js';
import { root } from '../scripts/support/paths.js';
import { temporaryFolder, writeFiles } from '../scripts/support/project.js';
import { run } from '../scripts/support/run.js';

const read = (path) => readFileSync(join(root, path), 'utf8');
const folderOf = (path) => path.split('/')[1];
const topics = new Set(Array.from(read('src/index.ts').matchAll(/from '\.\/([^/]+)\//g), ([, topic]) => topic));

for (const topic of topics) {
  test(`src/${topic} is one category, with a page of that name and type tests`, () => {
    const tags = listFiles(`src/${topic}`, /\.ts$/).flatMap((path) => read(path).match(/(?<=@category ).*/g) ?? []);
    const [category, ...others] = new Set(tags);
    assert.deepEqual(others, []);
    assert.ok(existsSync(join(root, 'docs', `${category.toLowerCase()}.md`)), `${category} has no page`);
    assert.notEqual(listFiles(`test-d/${topic}`, /\.test-d\.ts$/).length, 0);
  });
}

test('test-d has no folder that src lacks', () => {
  const folders = new Set(listFiles('test-d', /^test-d\/(?!tsd\/)[^/]+\//).map(folderOf));
  assert.deepEqual(
    [...folders].filter((folder) => !existsSync(join(root, 'src', folder))),
    [],
  );
});

test('dependency-cruiser refuses each kind of misplaced file', async () => {
  const folder = temporaryFolder();
  const importing = (...paths) => `${paths.map((path) => `import '${path}.js';\n`).join('')}export {};`;
  writeFiles(folder, {
    'src/index.ts': importing('./basic/low', './deep/high', './deep/internal/step'),
    'src/basic/low.ts': importing('../deep/high'),
    'src/deep/high.ts': importing('../basic/low'),
    'src/deep/internal/step.ts': importing(),
    'src/deep/internal/unused.ts': importing(),
    'src/path/unlisted.ts': importing('../deep/internal/step'),
    'src/misc/heap.ts': importing(),
  });
  const args = ['--config', join(root, '.dependency-cruiser.cjs'), 'src'];
  const { output } = await run(join(root, 'node_modules/.bin/depcruise'), args, { cwd: folder });
  assert.deepEqual([...new Set(output.match(/(?<=error )[\w-]+/g))].sort(), [
    'imports-point-up',
    'index-lists-public-files',
    'internal-is-the-topics-own',
    'known-topic',
    'no-cycle',
    'private-file-is-used',
    'public-file-is-listed',
  ]);
});
