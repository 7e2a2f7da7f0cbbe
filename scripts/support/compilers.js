import { join } from 'node:path';
import { root } from './paths.js';
import { run } from './run.js';

/** @typedef {'5.4' | '5.9' | '6.0' | '7.1'} Compiler */
/** @typedef {{ file: string, line: number, code: number, message: string }} Diagnostic */
/** @typedef {{ instantiations: number, checkSeconds: number, totalSeconds: number, memoryMB: number, files: number }} Cost */
/** @typedef {{ diagnostics: Diagnostic[], cost: Cost }} Compilation */
/** @typedef {{ compiler?: Compiler, flags?: string[], heapMB?: number, timeoutSeconds?: number }} Invocation */

/** @type {Compiler[]} */
export const compilers = ['5.4', '5.9', '6.0', '7.1'];

/**
 * Runs one compiler on a tsconfig file or on a folder that has one. Throws if the compiler does not finish.
 * @param {string} cwd The folder that file names are relative to.
 * @param {string} project
 * @param {Invocation} [invocation]
 * @returns {Promise<Compilation>}
 */
export async function tsc(cwd, project, { compiler = '6.0', flags = [], heapMB, timeoutSeconds = 300 } = {}) {
  // `.bin/tsc` may be any of the installed compilers, so each is called by its own path.
  const bin = join(root, 'node_modules', compiler === '6.0' ? 'typescript' : `typescript-${compiler}`, 'bin', 'tsc');
  const args = [
    ...(heapMB ? [`--max-old-space-size=${heapMB}`] : []),
    ...[bin, '--project', project, '--pretty', 'false', '--extendedDiagnostics', ...flags],
    // With several checkers, TypeScript 7's counts differ from run to run.
    ...(compiler === '7.1' ? ['--singleThreaded'] : []),
  ];
  const { output } = await run(process.execPath, args, { cwd, timeout: timeoutSeconds * 1000 });
  if (!/^Total time:/m.test(output))
    throw new Error(`TypeScript ${compiler} did not finish:\n${output.slice(0, 2000)}`);
  return { diagnostics: parseDiagnostics(output), cost: parseCost(output) };
}

/**
 * @param {string} output
 * @returns {Diagnostic[]}
 */
function parseDiagnostics(output) {
  const matches = output.matchAll(/^(?:(\S.*?)\((\d+),\d+\): )?error TS(\d+): (.*(?:\r?\n {2}.*)*)/gm);
  return Array.from(matches, ([, file = '', line = 0, code, message]) => ({
    file,
    line: Number(line),
    code: Number(code),
    message,
  }));
}

/**
 * @param {string} output
 * @returns {Cost}
 */
function parseCost(output) {
  /** @param {string} label */
  const read = (label) => Number(new RegExp(`^${label}:\\s+([\\d.]+)`, 'm').exec(output)?.[1]);
  return {
    instantiations: read('Instantiations'),
    checkSeconds: read('Check time'),
    totalSeconds: read('Total time'),
    files: read('Files'),
    memoryMB: read('Memory used') / 1024,
  };
}

/**
 * Diagnostics as the compiler prints them: the empty string if there is none.
 * @param {Diagnostic[]} diagnostics
 * @returns {string}
 */
export function printDiagnostics(diagnostics) {
  return diagnostics.map(({ file, line, code, message }) => `${file}(${line}): TS${code}: ${message}`).join('\n');
}
