// Checks examples/demo against the built package, and prints what the compiler says about each refused line.
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { printDiagnostics } from './support/compilers.js';
import { root } from './support/paths.js';
import { compile } from './support/project.js';

const file = 'examples/demo/shop.ts';
const directive = '// @ts-expect-error ';
const source = readFileSync(join(root, file), 'utf8');
const lines = source.split('\n');

const { diagnostics } = await compile({ files: { [file]: source.replaceAll(directive, '// ') } });
const refusals = lines.flatMap((text, index) =>
  text.startsWith(directive) ? [{ line: index + 2, reason: text.slice(directive.length) }] : [],
);

let faults = 0;
for (const { line, reason } of refusals) {
  const said = diagnostics.find((diagnostic) => diagnostic.line === line);
  console.log(`${file}:${line}: ${reason}\n\n    ${lines[line - 1]}\n`);
  console.log(said ? `  TS${said.code}: ${said.message.split('\n')[0]}\n` : '  The compiler accepted it.\n');
  if (!said) faults++;
}

const unexpected = diagnostics.filter(({ line }) => !refusals.some((refusal) => refusal.line === line));
if (unexpected.length > 0) console.log(`Refused, and should not be:\n${printDiagnostics(unexpected)}`);
if (faults + unexpected.length > 0) process.exitCode = 1;
else console.log(`${refusals.length} wrong lines refused, and the rest accepted.`);
