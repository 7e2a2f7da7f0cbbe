import { mkdirSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { withoutLinks } from './support/without-links.js';

const ruleImport = /^import '\.\/(.+)\.js';$/gm;
const helperImport = /^import type \{[^}]*\} from '(.+)\.js';\n/gm;

/**
 * Writes one self-contained declaration file and one empty module for each rule, and an index that imports them, so
 * that no rule is declared twice. The sources hold only declarations and are copied, not compiled: bundling each on its
 * own takes seconds, and bundling them together exports their helpers from a shared chunk.
 * @param {string} source The rules are what its index.ts imports. Any other file there is a private helper.
 * @param {string} folder
 */
export function buildLib(source, folder) {
  const index = read(join(source, 'index.ts'));
  const rules = Array.from(index.matchAll(ruleImport), ([, rule]) => rule);
  const entries = [
    ['index', index.replace(ruleImport, "import './$1.cjs';")],
    ...rules.map((rule) => [rule, `${inline(join(source, `${rule}.ts`), new Set())}\nexport {};\n`]),
  ];
  const files = entries.flatMap(([name, declarations]) => [
    [`${name}.d.cts`, declarations],
    [`${name}.cjs`, "'use strict';\n"],
  ]);

  mkdirSync(folder, { recursive: true });
  for (const [name, text] of files) writeFileSync(join(folder, name), text);
  keepOnly(
    folder,
    files.map(([name]) => name),
  );
}

/**
 * Removes all else from a folder. Unlike emptying it first, this leaves the build usable by whatever is reading it.
 * @param {string} folder
 * @param {string[]} names
 */
export function keepOnly(folder, names) {
  for (const name of readdirSync(folder)) if (!names.includes(name)) rmSync(join(folder, name), { recursive: true });
}

/**
 * A file's text with no export, and with each file that it imports in the place of the first import.
 * @param {string} path
 * @param {Set<string>} inlined
 * @returns {string}
 */
export function inline(path, inlined) {
  if (inlined.has(path)) return '';
  inlined.add(path);
  return read(path)
    .replace(/^export (\{\};\n)?/gm, '')
    .replace(helperImport, (_, helper) => inline(join(dirname(path), `${helper}.ts`), inlined));
}

/** @param {string} path */
function read(path) {
  return withoutLinks(readFileSync(path, 'utf8').replaceAll('\r\n', '\n'));
}
