import { cpSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { writeFiles } from '../../scripts/support/project.js';

/** Gives an installed package a copy of this one for itself. */
export function installSecondCopy(folder, owner) {
  const copy = join(folder, 'node_modules', owner, 'node_modules/type-lattice');
  cpSync(join(folder, 'node_modules/type-lattice'), copy, { recursive: true });
  // The compiler takes two packages of the same name and version for one.
  const manifest = JSON.parse(readFileSync(join(copy, 'package.json'), 'utf8'));
  writeFiles(copy, { 'package.json': JSON.stringify({ ...manifest, version: '999.0.0' }) });
}
