import assert from 'node:assert/strict';
import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { root } from '../../scripts/support/paths.js';

/** Holds a text to a committed file. `UPDATE_SNAPSHOTS=1` rewrites the file instead. */
export function assertSnapshot(path, text) {
  if (process.env.UPDATE_SNAPSHOTS) writeFileSync(join(root, path), text);
  assert.equal(text, readFileSync(join(root, path), 'utf8'));
}
