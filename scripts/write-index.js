// Rewrites the index of types from the built package.
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { root } from './support/paths.js';
import { indexPath, typeIndex } from './support/type-index.js';

writeFileSync(join(root, indexPath), typeIndex());
