import { join } from 'node:path';

/** The checkout's top folder. */
export const root = join(import.meta.dirname, '..', '..');

/** The built main entry, with the links in its doc comments that the shipped one lacks. */
export const linkedDeclarations = join(root, 'temp', 'linked', 'index.d.cts');
