// The index of types is what the doc comments give, and leaves nothing out.
import assert from 'node:assert/strict';
import { existsSync, readFileSync, readdirSync } from 'node:fs';
import { join } from 'node:path';
import { test } from 'node:test';
import { readDeclarations } from '../scripts/support/declarations.js';
import { root } from '../scripts/support/paths.js';
import { indexPath, typeIndex } from '../scripts/support/type-index.js';

const read = (...path) => readFileSync(join(root, ...path), 'utf8');
const page = read(indexPath);
const types = Array.from(page.matchAll(/^- \[`(\w+).*?`\]\((\.\.\/src\/.+?)\): \S/gm), ([, name, file]) => ({
  name,
  file,
}));

test('the index is up to date', () => {
  const [written, due] = [page, typeIndex()].map((text) => text.split(/\r?\n/));
  const line = due.findIndex((text, index) => text !== written[index]);
  assert.deepEqual(written, due, `Run \`npm run index\`. Line ${line + 1} of ${indexPath} should be:\n${due[line]}`);
});

test('each export has one line, with a summary', () => {
  assert.deepEqual(types.map(({ name }) => name).sort(), [...readDeclarations().exported.keys()].sort());
});

test('each name leads to the file that declares it', () => {
  const declares = ({ name, file }) =>
    existsSync(join(root, 'docs', file)) &&
    new RegExp(`^export (type|interface) ${name}\\b`, 'm').test(read('docs', file));
  assert.deepEqual(
    types.filter((type) => !declares(type)),
    [],
  );
});

test('each other entry point has a line', () => {
  const built = readdirSync(join(root, 'dist'), { recursive: true }).filter((file) => file.endsWith('.d.cts'));
  const entries = built.map((file) => `type-lattice/${file}`.replace(/(\/index)?\.d\.cts$/, ''));
  const listed = Array.from(page.matchAll(/^- .*`(type-lattice\/.+?)`: \S/gm), ([, entry]) => entry);
  assert.deepEqual(['type-lattice', ...listed].sort(), entries.sort());
});
