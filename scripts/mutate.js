// Replaces each public type in turn by `any`, `never` and `unknown`, and fails unless a type test notices every time.
// Names after `npm run mutate --` limit it to those types.
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { printDiagnostics, tsc } from './support/compilers.js';
import { readDeclarations } from './support/declarations.js';
import { listFiles } from './support/files.js';
import { root } from './support/paths.js';
import { mapInPool } from './support/pool.js';
import { createProject, writeFiles } from './support/project.js';

const { text, exported } = readDeclarations();
const sources = listFiles('test-d', /^test-d\/(?!lib\/|tsd\/)(?!.*\.(exact|unstrict)\.).*\.ts$/).map((path) => [
  path,
  readFileSync(join(root, path), 'utf8'),
]);

/**
 * The main entry with one export replaced. The mutant keeps the type parameters, so that a test cannot notice it by
 * their number alone, and the other types keep using the original.
 * @param {string} name
 * @param {string} replacement
 * @returns {string}
 */
function mutate(name, replacement) {
  const parameters = exported.get(name)?.typeParameters?.map((parameter) => parameter.getText()) ?? [];
  const head = parameters.length > 0 ? `<${parameters.join(', ')}>` : '';
  const start = text.lastIndexOf('export ');
  const list = text.slice(start).replace(new RegExp(`\\b(\\w+\\$\\d+ as )?${name}\\b`), `Mutant as ${name}`);
  return `${text.slice(0, start)}type Mutant${head.replace(/\b(in|out) (?=\w)/g, '')} = ${replacement};\n${list}`;
}

/**
 * @param {string} name
 * @returns {Promise<string[]>} The replacements that no test noticed.
 */
async function survivorsOf(name) {
  const usesName = new RegExp(`import type {[^}]*\\b${name}\\b|interface ${name}\\b`);
  const files = Object.fromEntries(
    sources.filter(([path, source]) => !/test-d\.ts$/.test(path) || usesName.test(source)),
  );
  const folder = createProject({
    files,
    packages: ['expect-type'],
    options: { lib: ['es2022', 'dom', 'dom.iterable'] },
  });
  const check = async () => (await tsc(folder, '.', { compiler: '7.1' })).diagnostics;

  const before = await check();
  if (before.length > 0) throw new Error(`The tests of ${name} fail as they are:\n${printDiagnostics(before)}`);
  const survivors = [];
  for (const replacement of ['any', 'never', 'unknown']) {
    writeFiles(folder, { 'node_modules/type-lattice/dist/index.d.cts': mutate(name, replacement) });
    if (!(await check()).some(({ file }) => file.startsWith('test-d/'))) survivors.push(replacement);
  }
  console.log(survivors.length > 0 ? `FAIL ${name} survives as ${survivors.join(', ')}` : `ok   ${name}`);
  return survivors;
}

const names = process.argv.length > 2 ? process.argv.slice(2) : [...exported.keys()];
const unknown = names.filter((name) => !exported.has(name));
if (unknown.length > 0) throw new Error(`Not a public type: ${unknown.join(', ')}`);
const failed = (await mapInPool(names, survivorsOf)).flat().length;
console.log(`${names.length * 3 - failed} passed, ${failed} failed`);
process.exitCode = failed > 0 ? 1 : 0;
