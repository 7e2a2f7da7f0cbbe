import {
  cpSync,
  existsSync,
  mkdirSync,
  mkdtempSync,
  readFileSync,
  realpathSync,
  rmSync,
  symlinkSync,
  writeFileSync,
} from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { tsc } from './compilers.js';
import { root } from './paths.js';

/**
 * @typedef {object} Project
 * @property {Record<string, string>} files Text by relative path.
 * @property {Record<string, unknown>} [options] Compiler options, on top of {@link defaultOptions}.
 * @property {string[]} [packages] Development dependencies that the files import.
 * @property {boolean} [asShipped] Whether to leave the directive that spares the package's declarations a check.
 * @property {string[]} [packagesFrom] The folders that have them, the last first: by default the root and bench/.
 */

export const defaultOptions = {
  strict: true,
  noEmit: true,
  skipLibCheck: true,
  target: 'es2022',
  lib: ['es2022'],
  types: [],
  module: 'esnext',
  moduleResolution: 'bundler',
};

/**
 * A new folder outside the checkout, removed when the process ends.
 * @returns {string}
 */
export function temporaryFolder() {
  const folder = realpathSync(mkdtempSync(join(tmpdir(), 'type-lattice-')));
  if (folders.push(folder) === 1) process.on('exit', () => folders.forEach(remove));
  return folder;
}

/** @type {string[]} */
const folders = [];

/** @param {string} folder */
export function remove(folder) {
  rmSync(folder, { recursive: true, force: true });
}

/**
 * @param {string} folder
 * @param {Record<string, string>} files
 */
export function writeFiles(folder, files) {
  for (const [name, text] of Object.entries(files)) {
    mkdirSync(dirname(join(folder, name)), { recursive: true });
    writeFileSync(join(folder, name), text);
  }
}

/**
 * Takes `@ts-nocheck` off the package that a folder has installed, so that a fault in its declarations shows.
 * @param {string} folder
 */
export function checkDeclarations(folder) {
  const path = join(folder, 'node_modules', 'type-lattice', 'dist', 'index.d.cts');
  writeFileSync(path, readFileSync(path, 'utf8').replace('// @ts-nocheck', ''));
}

/**
 * Lays out a consumer of the built package, and returns its folder.
 * @param {Project} project
 * @returns {string}
 */
export function createProject({ files, options, packages = [], packagesFrom = ['.', 'bench'], asShipped }) {
  const folder = temporaryFolder();
  const tsconfig = JSON.stringify({ compilerOptions: { ...defaultOptions, ...options } });
  writeFiles(folder, { 'tsconfig.json': tsconfig, ...files });
  for (const shipped of ['package.json', 'dist']) {
    cpSync(join(root, shipped), join(folder, 'node_modules', 'type-lattice', shipped), { recursive: true });
  }
  if (!asShipped) checkDeclarations(folder);
  for (const name of packages) {
    const source = packagesFrom.map((base) => join(root, base, 'node_modules', name)).findLast(existsSync);
    if (!source) throw new Error(`${name} is not installed: run "npm ci" in ${packagesFrom.join(' and ')}.`);
    const link = join(folder, 'node_modules', name);
    mkdirSync(dirname(link), { recursive: true });
    symlinkSync(source, link, 'junction');
  }
  return folder;
}

/**
 * Compiles a consumer of the built package.
 * @param {Project & import('./compilers.js').Invocation} request
 * @returns {Promise<import('./compilers.js').Compilation>}
 */
export async function compile(request) {
  const folder = createProject(request);
  try {
    return await tsc(folder, '.', request);
  } finally {
    remove(folder);
  }
}
