import { spawn } from 'node:child_process';
import { root } from './paths.js';

/** @typedef {{ ok: boolean, output: string, stdout: string }} Outcome */

/**
 * Runs a command to its end. A failure is part of the outcome, not an exception.
 * @param {string} command
 * @param {string[]} args
 * @param {import('node:child_process').SpawnOptionsWithoutStdio} [options]
 * @returns {Promise<Outcome>}
 */
export function run(command, args, options = {}) {
  return new Promise((resolve, reject) => {
    const child = spawn(command, args, { cwd: root, ...options });
    let output = '';
    let stdout = '';
    child.stdin.end();
    child.stdout.setEncoding('utf8').on('data', (text) => ((output += text), (stdout += text)));
    child.stderr.setEncoding('utf8').on('data', (text) => (output += text));
    child.on('error', reject).on('close', (code) => resolve({ ok: code === 0, output, stdout }));
  });
}

/**
 * Runs a command that must succeed, and returns its standard output.
 * @param {Parameters<typeof run>} call
 * @returns {Promise<string>}
 */
export async function mustRun(...call) {
  const { ok, output, stdout } = await run(...call);
  if (!ok) throw new Error(`${call[0]} ${call[1].join(' ')} failed:\n${output}`);
  return stdout;
}
