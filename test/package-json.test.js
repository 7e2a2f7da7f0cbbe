// Every package.json that is installed here, written out as a literal.
import assert from 'node:assert/strict';
import { readFileSync, readdirSync } from 'node:fs';
import { basename, join } from 'node:path';
import { test } from 'node:test';
import { root } from '../scripts/support/paths.js';
import { checkLiterals } from './support/literals.js';

const installed = ['node_modules', 'bench/node_modules'].flatMap((folder) =>
  readdirSync(join(root, folder), { recursive: true })
    .filter((path) => basename(path) === 'package.json')
    .map((path) => ({ path, manifest: JSON.parse(readFileSync(join(root, folder, path), 'utf8')) })),
);

/** The faults that published files have: for each field, whether a value is one that npm's manual rules out. */
const isInvalid = {
  keywords: (value) => !Array.isArray(value),
  contributors: (value) => !Array.isArray(value),
  engines: (value) => Array.isArray(value),
  main: (value) => typeof value !== 'string',
  license: (value) => typeof value !== 'string',
};
const validPart = (manifest) =>
  Object.fromEntries(Object.entries(manifest).filter(([field, value]) => !isInvalid[field]?.(value)));
const faulty = installed.filter(
  ({ manifest }) => Object.keys(validPart(manifest)).length < Object.keys(manifest).length,
);

test('there are files of both sorts', () => assert.ok(installed.length > 300 && faulty.length > 0));

for (const compiler of ['5.4', '7.1']) {
  test(`PackageJson refuses the invalid files, and for no other field, on TypeScript ${compiler}`, async (context) => {
    const values = [...installed.map(({ manifest }) => validPart(manifest)), ...faulty.map(({ manifest }) => manifest)];
    const errors = await checkLiterals(values, { type: 'PackageJson', from: 'type-lattice/package-json', compiler });
    const refused = installed.flatMap(({ path }, index) => (errors[index] ? [`${path}: ${errors[index]}`] : []));
    assert.deepEqual(refused, []);
    const missed = faulty.filter((_, index) => !errors[installed.length + index]).map(({ path }) => path);
    assert.deepEqual(missed, []);
    context.diagnostic(`${faulty.length} of ${installed.length} files are refused.`);
  });
}

test('type-fest refuses valid files', async (context) => {
  const manifests = installed.map(({ manifest }) => manifest);
  const peer = { type: 'PackageJson', from: 'type-fest', packages: ['type-fest'], compiler: '7.1' };
  const refused = (await checkLiterals(manifests, peer)).filter(Boolean).length;
  assert.ok(refused > faulty.length);
  context.diagnostic(`type-fest refuses ${refused}.`);
});
