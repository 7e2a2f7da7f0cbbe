import { printDiagnostics } from '../../scripts/support/compilers.js';
import { compile } from '../../scripts/support/project.js';
import { assertCompiles } from './assertions.js';

/**
 * Writes each JSON value out as a literal of the type that a module exports, and returns the errors of each: the empty
 * string for one that is accepted.
 */
export async function checkLiterals(values, { type, from, ...request }) {
  const lines = values.map((value, index) => `export const value${index}: ${type} = ${JSON.stringify(value)};`);
  const files = { 'literals.ts': [`import type { ${type} } from '${from}';`, ...lines].join('\n') };
  const { diagnostics } = await compile({ files, ...request });
  // A syntax error stops the compiler before it checks any type.
  assertCompiles({
    diagnostics: diagnostics.filter(({ file, line, code }) => !files[file] || line < 2 || code < 2000),
  });
  return values.map((_, index) => printDiagnostics(diagnostics.filter(({ line }) => line === index + 2)));
}
