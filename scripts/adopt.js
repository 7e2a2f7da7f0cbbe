// Moves published packages from a peer to this one, by the migration guide alone. Each file in adopters/uses is a typical
// use of the package of its name. It must compile with the package's declarations, both before and after the move.
import { cpSync, readdirSync, readFileSync, statSync, writeFileSync } from 'node:fs';
import { basename, join } from 'node:path';
import { printDiagnostics, tsc } from './support/compilers.js';
import { listFiles } from './support/files.js';
import { ensureInstalled } from './support/install.js';
import { peers } from './support/migration.js';
import { moveImports } from './support/move-imports.js';
import { root } from './support/paths.js';
import { createProject, defaultOptions, writeFiles } from './support/project.js';

const uses = listFiles('adopters/uses', /\.ts$/);
const isDeclaration = /\.d\.[cm]?ts$/;

/**
 * A project that holds the uses, and a copy of the installed declarations.
 * @param {(path: string) => boolean} isLeftOut
 */
function copyAdopters(isLeftOut) {
  const folder = createProject({ files: { 'package.json': '{ "type": "module" }' } });
  cpSync(join(root, 'adopters/uses'), join(folder, 'uses'), { recursive: true });
  cpSync(join(root, 'adopters/node_modules'), join(folder, 'node_modules'), {
    recursive: true,
    dereference: true,
    filter: (path) =>
      !isLeftOut(path) && (isDeclaration.test(path) || path.endsWith('.json') || statSync(path).isDirectory()),
  });
  return folder;
}

/**
 * Applies the guide to each declaration file in a folder, and returns the paths of those that changed.
 * @param {string} folder
 */
function moveAll(folder) {
  return readdirSync(folder, { recursive: true, encoding: 'utf8' }).filter((path) => {
    if (!isDeclaration.test(path)) return false;
    const text = readFileSync(join(folder, path), 'utf8');
    const moved = peers.some((peer) => text.includes(peer)) ? moveImports(text) : text;
    if (moved !== text) writeFileSync(join(folder, path), moved);
    return moved !== text;
  });
}

/**
 * The errors of all the uses, and of every declaration file that they lead to.
 * @param {string} folder
 * @param {import('./support/compilers.js').Compiler} compiler
 */
async function check(folder, compiler) {
  const compilerOptions = {
    ...defaultOptions,
    ...{ skipLibCheck: false, skipDefaultLibCheck: true, lib: ['esnext', 'dom'], types: ['node'] },
    ...{ module: 'nodenext', moduleResolution: 'nodenext' },
  };
  writeFiles(folder, { 'tsconfig.json': JSON.stringify({ compilerOptions, include: ['uses'] }) });
  const { diagnostics } = await tsc(folder, '.', { compiler });
  // An old version of a peer has errors of its own.
  return printDiagnostics(diagnostics.filter(({ file }) => !peers.some((peer) => file.includes(`/${peer}/`))));
}

await ensureInstalled('adopters');
const before = copyAdopters(() => false);
const after = copyAdopters((path) => peers.includes(basename(path)));
const moved = moveAll(join(after, 'node_modules'));

const faults = [];
for (const name of uses.map((path) => basename(path, '.ts'))) {
  const count = moved.filter((path) => path.split(/[\\/]/)[0] === name).length;
  console.log(`${name}: ${count} ${count === 1 ? 'file' : 'files'} changed`);
  if (count === 0) faults.push(`${name} imports no peer.`);
}
for (const [when, folder, compiler] of /** @type {const} */ ([
  ['Before', before, '7.1'],
  ['After', after, '7.1'],
  ['After', after, '5.9'],
])) {
  const errors = await check(folder, compiler);
  if (errors) faults.push(`${when} the move, on TypeScript ${compiler}:\n${errors}`);
}

console.log(faults.join('\n\n') || `${uses.length} packages compile without their peer.`);
process.exitCode = faults.length === 0 && uses.length > 0 ? 0 : 1;
