import assert from 'node:assert/strict';
import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { test } from 'node:test';
import { medianInterval } from '../bench/median-interval.js';
import { buildLib } from '../scripts/build-lib.js';
import { compilers, printDiagnostics, tsc } from '../scripts/support/compilers.js';
import { listFiles } from '../scripts/support/files.js';
import { root } from '../scripts/support/paths.js';
import { compile, createProject, temporaryFolder, writeFiles } from '../scripts/support/project.js';
import { mustRun } from '../scripts/support/run.js';
import { rules } from './lib/rules.js';
import { assertCompiles, identical } from './support/assertions.js';

const read = (path) => readFileSync(join(root, path), 'utf8');
/** The others declare nothing, and have no type test. */
const declaring = rules.filter((rule) => rule !== 'promise-rejection');
const testOf = (rule) => `test-d/lib/${rule}.test-d.ts`;
const typeTests = Object.fromEntries(
  ['test-d/support.ts', ...listFiles('test-d/lib', /\.ts$/)].map((path) => [path, read(path)]),
);
const withDom = { lib: ['es2022', 'dom', 'dom.iterable'] };

/** Compiles all of test-d/lib beside a file that imports the given entries. */
function compileTypeTests(entries, { compiler = '7.1', options, files, packages = [] } = {}) {
  return compile({
    files: { ...typeTests, ...files, 'setup.ts': entries.map((entry) => `import '${entry}';`).join('\n') },
    options: { ...withDom, ...options },
    packages: ['expect-type', ...packages],
    compiler,
  });
}

function assertFailing({ diagnostics }, failingRules) {
  const failed = [...new Set(diagnostics.map(({ file }) => file))];
  assert.deepEqual(failed.sort(), failingRules.map(testOf).sort());
}

test('the sources of the rules compile', async () => assertCompiles(await tsc(root, 'src/lib', { compiler: '7.1' })));

for (const compiler of compilers) {
  test(`all rules together on TypeScript ${compiler}`, async () => {
    assertCompiles(await compileTypeTests(['type-lattice/lib'], { compiler }));
  });

  test(`only ES6, tsconfig's types, JavaScript and declarations on TypeScript ${compiler}`, async () => {
    const files = {
      'checked.js': `export const found = new Set(/** @type {const} */ (['s'])).has(String(1));
        export const lengths = ['a', null].filter(Boolean).map((text) => text.length);
        // @ts-expect-error the result is unknown
        JSON.parse('1').id;`,
      'inferred.ts': `export const compact = <T>(items: T[]) => items.filter(Boolean);
        export const { indexOf, filter } = ['a'];
        export const { then } = Promise.resolve(1);
        export const { isArray } = Array;
        export const { get, has } = new WeakMap<Date, 1>();
        export const { parse } = JSON;
        export const methods = [['a'].includes, new Map<1, 2>().get, [1].filter, Array.isArray, JSON.parse] as const;
        export class Stock extends Map<'s', 1> { find(size: string) { return this.get(size); } }`,
    };
    const options = {
      ...{ target: 'es6', lib: ['es6'], types: ['type-lattice/lib'], skipLibCheck: false },
      ...{ checkJs: true, declaration: true, noEmit: false, outDir: 'out' },
    };
    const folder = createProject({ files, options });
    assertCompiles(await tsc(folder, '.', { compiler }));
    // What was emitted names nothing that is private to a rule.
    writeFiles(folder, {
      'emitted.json': JSON.stringify({ extends: './tsconfig.json', files: ['out/inferred.d.ts'] }),
    });
    assertCompiles(await tsc(folder, 'emitted.json', { compiler: '7.1' }));
  });
}

for (const rule of rules) {
  test(`${rule} alone does its own work, and no other`, async () => {
    const others = declaring.filter((other) => other !== rule);
    assertFailing(await compileTypeTests([`type-lattice/lib/${rule}`]), others);
  });
}

test('the main entry touches no global', async () => {
  assert.doesNotMatch(read('dist/index.d.cts'), /^\s*(declare global|import |\/\/\/ <reference)/m);
  assertFailing(await compileTypeTests(['type-lattice']), declaring);
});

test('the strictest flags', async () => {
  const options = { exactOptionalPropertyTypes: true, noUncheckedIndexedAccess: true, verbatimModuleSyntax: true };
  assertCompiles(await compileTypeTests(['type-lattice/lib'], { options }));
});

test('without strictNullChecks, an all-optional object is not taken for unknown', async () => {
  const source = `import 'type-lattice/lib';
    ${identical}
    declare const given: { size?: number } | string[];
    if (Array.isArray(given)) true satisfies Identical<(typeof given)[number], string>;`;
  assertCompiles(await compile({ files: { 'main.ts': source }, options: { strict: false }, compiler: '7.1' }));
});

test('without strictNullChecks, a union of collections can be looked up', async () => {
  const source = `import 'type-lattice/lib';
    declare const either: Set<'a' | 'b'> | Set<'b' | 'c'>;
    either.has('b');
    // @ts-expect-error in neither set
    either.has('d');`;
  assertCompiles(await compile({ files: { 'main.ts': source }, options: { strict: false }, compiler: '7.1' }));
});

test("a project's own members of a collection decide its variance", async () => {
  const source = `import 'type-lattice/lib';
    declare global {
      interface Set<T> { addAll: (items: T[]) => void }
      interface ReadonlyMap<K, V> { holds: (value: V) => boolean }
    }
    declare const sizes: Set<'s'>;
    // @ts-expect-error any string could be added
    sizes satisfies Set<string>;`;
  assertCompiles(await compile({ files: { 'main.ts': source }, compiler: '7.1' }));
});

test('the index, every rule and a second copy of the package, all at once, with DOM and Node typings', async () => {
  const manifest = { ...JSON.parse(read('package.json')), version: '0.0.0-other' };
  const files = {
    ...Object.fromEntries(listFiles('dist/lib', /./).map((path) => [`node_modules/copy/${path}`, read(path)])),
    'node_modules/copy/package.json': JSON.stringify(manifest),
  };
  const entries = ['type-lattice/lib', ...rules.map((rule) => `type-lattice/lib/${rule}`), 'copy/lib'];
  const options = { types: ['node'], skipLibCheck: false };
  assertCompiles(await compileTypeTests(entries, { files, options, packages: ['@types/node'] }));
});

test('Node typings without the DOM, from CommonJS and from ESM', async () => {
  const source = `import 'type-lattice/lib';
    ${identical}
    export const body = fetch('/').then((response) => response.json());
    true satisfies Identical<typeof body, Promise<unknown>>;
    true satisfies Identical<ReturnType<typeof JSON.parse>, unknown>;
    // @ts-expect-error no rule declares a value
    localStorage.theme;`;
  const files = { 'common.cts': source, 'module.mts': source };
  const options = { types: ['node'], module: 'node16', moduleResolution: 'node16', skipLibCheck: false };
  assertCompiles(await compile({ files, options, packages: ['@types/node'], compiler: '7.1' }));
});

for (const compiler of ['6.0', '7.1']) {
  test(`a refused look-up names the argument and the members on TypeScript ${compiler}`, async () => {
    const files = { 'typo.ts': `import 'type-lattice/lib';\ndeclare const sizes: 's'[];\nsizes.includes('xl');` };
    const printed = printDiagnostics((await compile({ files, compiler })).diagnostics);
    assert.match(printed, /Argument of type '"xl"' is not assignable to parameter of type '"s"'\.$/);
    assert.doesNotMatch(printed, /never|LookupArgument/);
  });
}

test("without the DOM, a project's own Storage is left alone", async () => {
  const source = `interface Storage { size: number }
    declare const own: Storage;
    // @ts-expect-error a typo
    own.sise;`;
  const options = { types: ['type-lattice/lib'] };
  assertCompiles(await compile({ files: { 'script.ts': source }, options, compiler: '7.1' }));
});

test('the interval of a median is that of the sign test', () => {
  const upTo = (count) => Array.from({ length: count }, (_, index) => count - index);
  assert.deepEqual(
    [6, 9, 20, 100].map((count) => medianInterval(upTo(count))),
    [
      [1, 6],
      [2, 8],
      [6, 15],
      [40, 61],
    ],
  );
  assert.throws(() => medianInterval(upTo(5)), /6 values or more/);
});

test('every entry can be loaded at run time', async () => {
  const entries = ['type-lattice/lib', ...rules.map((rule) => `type-lattice/lib/${rule}`)];
  const files = {
    'load.cjs': entries.map((entry) => `require('${entry}');`).join('\n'),
    'load.mjs': entries.map((entry) => `import '${entry}';`).join('\n'),
  };
  const cwd = createProject({ files });
  for (const file of Object.keys(files)) await mustRun(process.execPath, [file], { cwd });
});

test('the build leaves the entries, and no helper or stale file', () => {
  const folder = temporaryFolder();
  writeFiles(folder, { 'removed-rule.d.cts': '' });
  buildLib(join(root, 'src/lib'), folder);
  const expected = ['index', ...rules].flatMap((name) => [`${name}.cjs`, `${name}.d.cts`]);
  assert.deepEqual(readdirSync(folder).sort(), expected.sort());
  for (const rule of rules)
    assert.doesNotMatch(readFileSync(join(folder, `${rule}.d.cts`), 'utf8'), /^(import|export \w)/m);
});

test('every rule is in the index and in the guide', () => {
  const files = listFiles('src/lib', /\.ts$/).filter((path) => read(path).includes('declare global'));
  assert.deepEqual(
    files,
    declaring.map((rule) => `src/lib/${rule}.ts`),
  );
  for (const rule of rules) assert.ok(read('docs/lib.md').includes(`| \`${rule}\``), rule);
});
