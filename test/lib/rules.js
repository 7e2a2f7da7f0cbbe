import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { root } from '../../scripts/support/paths.js';

/** The name of each entry under `type-lattice/lib/`. */
export const rules = Array.from(
  readFileSync(join(root, 'src/lib/index.ts'), 'utf8').matchAll(/'\.\/(.+)\.js'/g),
  ([, rule]) => rule,
);
