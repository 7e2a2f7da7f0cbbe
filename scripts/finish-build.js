// Runs after tsup, whose hooks do not wait for the declarations. Keeps them with their links, for the site and the
// tests, and ships them without.
import { mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { linkedDeclarations, root } from './support/paths.js';
import { withoutLinks } from './support/without-links.js';

const shipped = join(root, 'dist', 'index.d.cts');
const declarations = readFileSync(shipped, 'utf8');
mkdirSync(dirname(linkedDeclarations), { recursive: true });
writeFileSync(linkedDeclarations, declarations);
writeFileSync(shipped, withoutLinks(declarations));
