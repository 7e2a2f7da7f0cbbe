import fs from 'node:fs';
import module from 'node:module';
import path, { join } from 'node:path';
import url from 'node:url';
import findNativeCompiler from '../../node_modules/typescript-7.1/lib/getExePath.js';
import { thriftyFlags } from './node-flags.js';
import { root } from './paths.js';
import { run } from './run.js';

/** @typedef {'5.4' | '5.9' | '6.0' | '7.1'} Compiler */
/** @typedef {{ file: string, line: number, code: number, message: string }} Diagnostic */
/** @typedef {{ instantiations: number, types: number, checkSeconds: number, totalSeconds: number, memoryMB: number, files: number }} Cost */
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
  const [command, ...leading] = commandLine(compiler, heapMB);
  const args = [...leading, '--project', project, '--pretty', 'false', '--extendedDiagnostics', ...flags];
  const { output } = await run(command, args, { cwd, timeout: timeoutSeconds * 1000, killSignal: 'SIGKILL' });
  if (!/^Total time:/m.test(output))
    throw new Error(`TypeScript ${compiler} did not finish:\n${output.slice(0, 2000)}`);
  return { diagnostics: parseDiagnostics(output), cost: parseCost(output) };
}

/**
 * `.bin/tsc` may be any of the installed compilers, so each is called by its own path.
 * @param {Compiler} compiler
 * @param {number} [heapMB]
 * @returns {string[]}
 */
function commandLine(compiler, heapMB) {
  // A timeout would end TypeScript 7's launcher and leave the compiler running. With several checkers, its counts
  // differ from run to run.
  if (compiler === '7.1') {
    // It has no cap on memory of its own.
    const cap =
      heapMB && process.platform === 'linux' ? ['sh', '-c', `ulimit -d ${heapMB * 1024} && exec "$@"`, 'sh'] : [];
    return [...cap, findNativeCompiler({ fs, module, path, url }), '--singleThreaded'];
  }
  const bin = join(root, 'node_modules', compiler === '6.0' ? 'typescript' : `typescript-${compiler}`, 'bin', 'tsc');
  // The tests pass their flags on. A benchmark has none, and so runs the compiler as a user does.
  const inherited = thriftyFlags.filter((flag) => process.execArgv.includes(flag));
  return [process.execPath, ...inherited, ...(heapMB ? [`--max-old-space-size=${heapMB}`] : []), bin];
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
    types: read('Types'),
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
