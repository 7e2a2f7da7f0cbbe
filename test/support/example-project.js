import assert from 'node:assert/strict';
import { cpSync, existsSync, mkdirSync, readFileSync, symlinkSync, writeFileSync } from 'node:fs';
import { basename, dirname, join } from 'node:path';
import { ensureInstalled } from '../../scripts/support/install.js';
import { install, tarball } from '../../scripts/support/pack.js';
import { root } from '../../scripts/support/paths.js';
import { temporaryFolder, writeFiles } from '../../scripts/support/project.js';
import { run } from '../../scripts/support/run.js';

const readManifest = (folder) => JSON.parse(readFileSync(join(folder, 'package.json'), 'utf8'));

function link(target, path) {
  mkdirSync(dirname(path), { recursive: true });
  symlinkSync(target, path);
}

/**
 * Copies an example out of the checkout, with the packed package installed, and returns the copy's folder.
 * Its tools are linked: its own if it has a lock file, or else the checkout's, which must have the versions it names.
 */
export async function copyExample(example) {
  const folder = temporaryFolder();
  writeFiles(folder, { 'package.json': '{ "private": true }' });
  await install(folder, await tarball());
  cpSync(join(root, example), folder, { recursive: true, filter: (path) => basename(path) !== 'node_modules' });

  const hasOwnTools = existsSync(join(root, example, 'package-lock.json'));
  if (hasOwnTools) await ensureInstalled(example);
  for (const [name, wanted] of Object.entries(readManifest(folder).devDependencies)) {
    if (name === 'type-lattice') continue;
    const tool = join(root, hasOwnTools ? example : '.', 'node_modules', name);
    const { version, bin = {} } = readManifest(tool);
    assert.equal(version, wanted, `${example} names another version of ${name} than the installed one`);
    link(tool, join(folder, 'node_modules', name));
    for (const [command, path] of Object.entries(typeof bin === 'string' ? { [name]: bin } : bin)) {
      link(join(tool, path), join(folder, 'node_modules', '.bin', command));
    }
  }
  return folder;
}

const runScript = (cwd, script) => run('npm', ['run', '--silent', script], { cwd });

/** Runs one of the example's own scripts, which must succeed, and returns what it prints. */
export async function assertScriptPasses(folder, script) {
  const { ok, output } = await runScript(folder, script);
  assert.ok(ok, output);
  return output;
}

/** Plants a mistake in a file of the copy. The script must then fail, and print the complaint. */
export async function assertScriptCatches(folder, script, { file, from, to, complaint }) {
  const path = join(folder, file);
  const original = readFileSync(path, 'utf8');
  assert.ok(original.includes(from), `${file} has no "${from}"`);
  writeFileSync(path, original.replaceAll(from, to));
  const { ok, output } = await runScript(folder, script);
  writeFileSync(path, original);
  assert.equal(ok, false, 'the mistake passed');
  assert.match(output, complaint);
}
