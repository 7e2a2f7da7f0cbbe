// What keeps a bare import cheap: the compiler parses a doc comment only if it holds `@see` or `@link`.
import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { test } from 'node:test';
import { listFiles } from '../scripts/support/files.js';
import { root } from '../scripts/support/paths.js';
import { withoutLinks } from '../scripts/support/without-links.js';

test('a link becomes code, and the rest of its comment stays', () => {
  const linked = '/**\n * Like {@link Not}.\n * @see {@link Unlike}, and {@link Exact} for keys.\n */';
  assert.equal(withoutLinks(linked), '/**\n * Like `Not`.\n * @related `Unlike`, and `Exact` for keys.\n */');
});

test('no shipped comment is one that the compiler parses', () => {
  const files = listFiles('dist', /\.d\.cts$/);
  assert.ok(files.includes('dist/index.d.cts'));
  const parsed = files.flatMap((file) => readFileSync(join(root, file), 'utf8').match(/.*@(see|link).*/gi) ?? []);
  assert.deepEqual(parsed.slice(0, 5), []);
});
