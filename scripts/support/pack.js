import { join } from 'node:path';
import { temporaryFolder } from './project.js';
import { mustRun } from './run.js';

/**
 * Builds and packs the package, and returns the tarball's path. It does so once for a process and all of its children,
 * since a second build would rewrite dist/ under the tests that read it.
 * @returns {Promise<string>}
 */
export async function tarball() {
  if (!process.env.TYPE_LATTICE_TARBALL) {
    const folder = temporaryFolder();
    const [{ filename }] = JSON.parse(await mustRun('npm', ['pack', '--json', '--pack-destination', folder]));
    process.env.TYPE_LATTICE_TARBALL = join(folder, filename);
  }
  return process.env.TYPE_LATTICE_TARBALL;
}

/**
 * Installs a package into a folder, as a user would.
 * @param {string} cwd
 * @param {string} source A tarball's path or a git URL.
 * @returns {Promise<void>}
 */
export async function install(cwd, source) {
  await mustRun('npm', ['install', '--prefix', cwd, '--prefer-offline', '--no-audit', '--no-fund', source], { cwd });
}
