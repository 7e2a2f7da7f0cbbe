import { readFileSync } from 'node:fs';
import { listFiles } from '../scripts/support/files.js';
import { root } from '../scripts/support/paths.js';
import { join } from 'node:path';

/** Packages that ship their TypeScript sources. */
export const realPackages = ['rxjs', 'zod', 'immer', 'mobx', '@tanstack/query-core', '@supabase/auth-js'];

/**
 * A project of one package's sources, less its tests and benchmarks, with some of the library fixes turned on.
 * @param {string} name
 * @param {string[]} entries Such as `type-lattice/lib`.
 * @returns {import('../scripts/support/project.js').Project}
 */
export function realSources(name, entries) {
  const folder = `bench/node_modules/${name}/src`;
  const files = listFiles(folder, /\.ts$/)
    .filter((path) => !/\/(tests|benchmarks)\//.test(path))
    .map((path) => [path.slice(folder.length + 1), readFileSync(join(root, path), 'utf8')]);
  return { files: Object.fromEntries(files), options: { lib: ['esnext', 'dom', 'dom.iterable'], types: entries } };
}
