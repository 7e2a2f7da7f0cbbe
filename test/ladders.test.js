import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { test } from 'node:test';
import { ladders, withSignatures } from '../scripts/support/ladders.js';
import { root } from '../scripts/support/paths.js';

for (const [file, signatures] of Object.entries(ladders)) {
  test(`${file} is what its template gives`, async () => {
    const text = readFileSync(join(root, file), 'utf8').replaceAll('\r\n', '\n');
    assert.ok(text === (await withSignatures(text, signatures)), `${file} is stale: run \`npm run ladders\`.`);
  });
}

test('a file with no interface is refused', () => assert.rejects(withSignatures('export {};', []), /interface/));
