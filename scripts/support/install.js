import { existsSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { root } from './paths.js';
import { mustRun } from './run.js';

/**
 * Installs the dependencies of a folder that has its own package.json, unless they are as new as its lock file.
 * @param {string} folder
 * @returns {Promise<void>}
 */
export async function ensureInstalled(folder) {
  const cwd = join(root, folder);
  const installed = join(cwd, 'node_modules', '.package-lock.json');
  if (existsSync(installed) && statSync(installed).mtimeMs >= statSync(join(cwd, 'package-lock.json')).mtimeMs) return;
  console.log(`Installing the dependencies of ${folder}/`);
  await mustRun('npm', ['ci', '--prefer-offline', '--no-audit', '--no-fund'], { cwd });
}
