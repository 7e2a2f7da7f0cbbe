import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { root } from './paths.js';

/**
 * A heading's anchor, as GitHub spells it.
 * @param {string} heading
 * @returns {string}
 */
export const slugify = (heading) =>
  heading
    .toLowerCase()
    .replace(/[^\p{L}\p{N}_ -]/gu, '')
    .replaceAll(' ', '-');

/**
 * The first `#` heading of a page.
 * @param {string} path
 * @returns {string}
 */
export function titleOf(path) {
  const heading = /^# (.+)/m.exec(readFileSync(join(root, path), 'utf8'));
  if (!heading) throw new Error(`${path} has no title.`);
  return heading[1].replaceAll('`', '');
}
