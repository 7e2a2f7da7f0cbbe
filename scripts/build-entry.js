import { mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { basename, join } from 'node:path';
import { inline } from './build-lib.js';

const privateImport = /^import type \{[^}]*\} from '\.\/(internal\/.+)\.js';\n/gm;
const publicImport = /^(import type \{[^}]*\} from )'\.\.\/.+';$/gm;

/**
 * Writes one declaration file and one empty module for an entry point. The source holds only declarations and is copied,
 * not compiled: a bundle of its own takes seconds, and one bundle of all entries splits the main one into chunks.
 * @param {string} source A folder. Its index.ts imports its own internal/, and exports of the main entry.
 * @param {string} folder The folder that holds the main entry.
 * @returns {string[]} The names of the written files.
 */
export function buildEntry(source, folder) {
  /** @type {Set<string>} */
  const inlined = new Set();
  const declarations = readFileSync(join(source, 'index.ts'), 'utf8')
    .replaceAll('\r\n', '\n')
    .replace(/^.*eslint-disable.*\n/gm, '')
    .replace(publicImport, "$1'./index.cjs';")
    .replace(privateImport, (_, helper) => inline(join(source, `${helper}.ts`), inlined));
  // Without `export {}`, a declaration file exports all that it declares.
  const files = {
    [`${basename(source)}.d.cts`]: `${declarations}\nexport {};\n`,
    [`${basename(source)}.cjs`]: "'use strict';\n",
  };

  mkdirSync(folder, { recursive: true });
  for (const [name, text] of Object.entries(files)) writeFileSync(join(folder, name), text);
  return Object.keys(files);
}
