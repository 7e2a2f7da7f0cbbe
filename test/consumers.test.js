// The packed package, installed outside the checkout and used as people use it.
import assert from 'node:assert/strict';
import { cpSync, readFileSync, readdirSync } from 'node:fs';
import { join } from 'node:path';
import { test } from 'node:test';
import { compilers, tsc } from '../scripts/support/compilers.js';
import { install, tarball } from '../scripts/support/pack.js';
import { root } from '../scripts/support/paths.js';
import { checkDeclarations, defaultOptions, temporaryFolder, writeFiles } from '../scripts/support/project.js';
import { mustRun } from '../scripts/support/run.js';
import { assertCompiles } from './support/assertions.js';

const node16 = { module: 'node16', moduleResolution: 'node16' };
const setups = {
  bundler: { files: ['usage.ts'] },
  'node16 ESM': { files: ['usage.mts'], ...node16 },
  'node16 CommonJS': { files: ['usage.cts'], ...node16 },
  'ESM and CommonJS with one registry': { files: ['registry.mts', 'registry.cts'], ...node16 },
  'checked JavaScript': { files: ['usage.js'], checkJs: true },
  'only the ES6 library': { files: ['usage.ts'], lib: ['es6'], target: 'es6' },
};

async function consumerOf(source) {
  const folder = temporaryFolder();
  cpSync(join(root, 'test/consumers'), folder, { recursive: true });
  for (const copy of ['usage.mts', 'usage.cts']) cpSync(join(folder, 'usage.ts'), join(folder, copy));
  writeFiles(folder, { 'package.json': '{ "private": true }' });
  await install(folder, source);
  return folder;
}

function check(folder, { files, ...options }, compiler) {
  const compilerOptions = { ...defaultOptions, skipLibCheck: false, skipDefaultLibCheck: true, ...options };
  writeFiles(folder, { 'tsconfig.json': JSON.stringify({ compilerOptions, files }) });
  return tsc(folder, '.', { compiler });
}

const consumer = await consumerOf(await tarball());

for (const compiler of compilers) {
  for (const [name, setup] of Object.entries(setups)) {
    test(`${name} on TypeScript ${compiler}`, async () => assertCompiles(await check(consumer, setup, compiler)));
  }
}

const checking = await consumerOf(await tarball());
checkDeclarations(checking);

for (const compiler of compilers) {
  for (const name of ['node16 CommonJS', 'only the ES6 library']) {
    test(`the declarations themselves are sound with ${name} on TypeScript ${compiler}`, async () => {
      assertCompiles(await check(checking, setups[name], compiler));
    });
  }
}

test("a user's compiler is spared the check of the declarations", async () => {
  const [shipped, checked] = [
    await check(consumer, setups.bundler, '7.1'),
    await check(checking, setups.bundler, '7.1'),
  ];
  assert.ok(shipped.cost.instantiations * 2 < checked.cost.instantiations);
});

test('the package brings no other with it', () => {
  const installed = readdirSync(join(consumer, 'node_modules')).filter((name) => !name.startsWith('.'));
  assert.deepEqual(installed, ['type-lattice']);
  const manifest = JSON.parse(readFileSync(join(consumer, 'node_modules/type-lattice/package.json'), 'utf8'));
  assert.deepEqual(
    Object.keys(manifest).filter((key) => /dependencies/i.test(key)),
    ['devDependencies'],
  );
});

for (const entry of ['type-lattice', 'type-lattice/lib', 'type-lattice/package-json', 'type-lattice/tsconfig-json']) {
  test(`a value import of ${entry} runs, and gives nothing`, async () => {
    const script = `import('${entry}').then((esm) =>
      console.log(JSON.stringify([Object.keys(require('${entry}')), Object.keys(esm.default)])))`;
    assert.equal(await mustRun(process.execPath, ['--eval', script], { cwd: consumer }), '[[],[]]\n');
  });
}

test('an install from a git URL builds the package', async () => {
  const cwd = temporaryFolder();
  for (const name of [
    'package.json',
    'package-lock.json',
    '.npmrc',
    '.gitignore',
    'tsconfig.json',
    'tsup.config.ts',
    'scripts',
    'src',
  ]) {
    cpSync(join(root, name), join(cwd, name), { recursive: true });
  }
  const identity = ['-c', 'user.name=test', '-c', 'user.email=test@example.com', '-c', 'commit.gpgsign=false'];
  for (const args of [['init'], ['add', '.'], [...identity, 'commit', '--message', 'test']]) {
    await mustRun('git', args, { cwd });
  }
  assertCompiles(await check(await consumerOf(`git+file://${cwd}`), setups.bundler, '7.1'));
});
