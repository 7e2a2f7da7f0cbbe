import { readdirSync } from 'node:fs';
import { join } from 'node:path';
import { root } from './paths.js';

const generated = /^(node_modules|dist|reference|\..*)$/;

/**
 * The written files under a folder whose path matches, as sorted paths from the top of the checkout.
 * @param {string} folder
 * @param {RegExp} pattern
 * @returns {string[]}
 */
export function listFiles(folder, pattern) {
  return readdirSync(join(root, folder), { withFileTypes: true })
    .filter((entry) => !generated.test(entry.name))
    .flatMap((entry) => {
      const path = `${folder}/${entry.name}`;
      if (entry.isDirectory()) return listFiles(path, pattern);
      return pattern.test(path) ? [path] : [];
    })
    .sort();
}
