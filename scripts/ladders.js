// Rewrites the overloads of `pipe`, `flow` and `compose` from their template.
import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { ladders, withSignatures } from './support/ladders.js';
import { root } from './support/paths.js';

for (const [file, signatures] of Object.entries(ladders)) {
  const path = join(root, file);
  writeFileSync(path, await withSignatures(readFileSync(path, 'utf8'), signatures));
}
