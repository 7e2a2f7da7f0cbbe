// Checks examples/demo against the packed package, and prints what the compiler says about each refused line.
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { printDiagnostics, tsc } from './support/compilers.js';
import { listFiles } from './support/files.js';
import { install, tarball } from './support/pack.js';
import { root } from './support/paths.js';
import { temporaryFolder, writeFiles } from './support/project.js';

const directive = '// @ts-expect-error ';
const sources = listFiles('examples/demo', /\.(ts|json)$/).map((file) => [
  file,
  readFileSync(join(root, file), 'utf8'),
]);

const folder = temporaryFolder();
writeFiles(folder, Object.fromEntries(sources.map(([file, text]) => [file, text.replaceAll(directive, '// ')])));
await install(folder, await tarball());
const { diagnostics } = await tsc(folder, 'examples/demo');

const refusals = sources.flatMap(([file, source]) =>
  source
    .split('\n')
    .flatMap((text, index, lines) =>
      text.startsWith(directive)
        ? [{ file, line: index + 2, code: lines[index + 1], reason: text.slice(directive.length) }]
        : [],
    ),
);

/** @type {(left: { file: string, line: number }) => (right: { file: string, line: number }) => boolean} */
const isAt = (left) => (right) => left.file === right.file && left.line === right.line;

let faults = 0;
for (const refusal of refusals) {
  const said = diagnostics.find(isAt(refusal));
  console.log(`${refusal.file}:${refusal.line}: ${refusal.reason}\n\n    ${refusal.code}\n`);
  console.log(said ? `  TS${said.code}: ${said.message.split('\n')[0]}\n` : '  The compiler accepted it.\n');
  if (!said) faults++;
}

const unexpected = diagnostics.filter((diagnostic) => !refusals.some(isAt(diagnostic)));
if (unexpected.length > 0) console.log(`Refused, and should not be:\n${printDiagnostics(unexpected)}`);
if (faults + unexpected.length > 0) process.exitCode = 1;
else console.log(`${refusals.length} wrong lines refused, and the rest accepted.`);
