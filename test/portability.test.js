// Libraries that are built on this package, and the packages that are built on those.
import assert from 'node:assert/strict';
import { cpSync, mkdirSync, readFileSync, renameSync, symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { test } from 'node:test';
import { tsc } from '../scripts/support/compilers.js';
import { readDeclarations } from '../scripts/support/declarations.js';
import { compile, createProject, defaultOptions, temporaryFolder, writeFiles } from '../scripts/support/project.js';
import { declarations, generic, named, plain, recursive, typeParameters } from './portability/uses.js';
import { assertCompiles, identical } from './support/assertions.js';
import { installSecondCopy } from './support/second-copy.js';

const names = [...readDeclarations().exported.keys()];
const header = `import type { ${names.join(', ')} } from 'type-lattice';\n${declarations}\ndeclare function some<T>(): T;`;
const emit = { noEmit: false, declaration: true, emitDeclarationOnly: true, rootDir: '.', outDir: 'out' };
const checkingPackages = { skipLibCheck: false, skipDefaultLibCheck: true };
const uses = [...plain, ...named];
const eachUse = (list, write) =>
  list.map((type) => `${write(`value${uses.indexOf(type)}`, type)} // ${type}`).join('\n');

/** Shows the source line of each error, since the generated names say nothing. */
function assertClean({ diagnostics }, source) {
  const lines = source.split('\n');
  assertCompiles({ diagnostics: diagnostics.map((error) => ({ ...error, file: lines[error.line - 1] })) });
}

test('every public type has a use', () => {
  const text = [declarations, ...uses].join('\n');
  assert.deepEqual(
    names.filter((name) => !new RegExp(`\\b${name}\\b`).test(text)),
    [],
  );
});

/** Builds a library whose exports are all inferred, and returns the folder that has its declarations and this package. */
async function buildLibrary(compiler) {
  const source = `${header}\n${eachUse(uses, (name, type) => `export const ${name} = some<${type}>();`)}`;
  const folder = createProject({ files: { 'index.ts': source }, options: emit, asShipped: true });
  assertClean(await tsc(folder, '.', { compiler }), source);
  return folder;
}

/** Installs the library in a package that does not depend on this one, where npm or where pnpm would put it. */
function installLibrary(built, layout, addition = '') {
  const folder = temporaryFolder();
  const modules = join(folder, layout === 'flat' ? 'node_modules' : 'node_modules/.store/library/node_modules');
  writeFiles(join(modules, 'library'), {
    'package.json': JSON.stringify({ name: 'library', version: '1.0.0', types: 'index.d.ts' }),
    'index.d.ts': readFileSync(join(built, 'out/index.d.ts'), 'utf8') + addition,
  });
  cpSync(join(built, 'node_modules/type-lattice'), join(modules, 'type-lattice'), { recursive: true });
  if (layout === 'symlinked') {
    const stored = join(folder, 'node_modules/.store/type-lattice/node_modules');
    mkdirSync(stored, { recursive: true });
    renameSync(join(modules, 'type-lattice'), join(stored, 'type-lattice'));
    symlinkSync(join(stored, 'type-lattice'), join(modules, 'type-lattice'), 'junction');
    symlinkSync(join(modules, 'library'), join(folder, 'node_modules/library'), 'junction');
  }
  return folder;
}

/** Re-exports every value by name, and these as inferred values of its own too. */
async function assertPassesOn(folder, inferred, compiler) {
  const source = `import * as library from 'library';\nexport * from 'library';
    ${eachUse(inferred, (name) => `export const ${name}Again = library.${name};`)}`;
  const compilerOptions = { ...defaultOptions, ...emit, ...checkingPackages };
  writeFiles(folder, { 'index.ts': source, 'tsconfig.json': JSON.stringify({ compilerOptions, files: ['index.ts'] }) });
  assertClean(await tsc(folder, '.', { compiler }), source);
}

for (const compiler of ['5.4', '6.0', '7.1']) {
  test(`declarations on TypeScript ${compiler}`, async (context) => {
    const built = await buildLibrary(compiler);

    await context.test('keep the type of each inferred value', async () => {
      const source = `${header}\nimport * as built from './out/index.js';
        ${eachUse(uses, (name, type) => `built.${name} satisfies ${type}; some<${type}>() satisfies typeof built.${name};`)}`;
      assert.doesNotMatch(readFileSync(join(built, 'out/index.d.ts'), 'utf8'), /elided/);
      writeFiles(built, {
        'check.ts': source,
        'check.json': JSON.stringify({ compilerOptions: defaultOptions, files: ['check.ts'] }),
      });
      assertClean(await tsc(built, 'check.json', { compiler }), source);
    });
    await context.test('pass through a flat layout', () =>
      assertPassesOn(installLibrary(built, 'flat'), uses, compiler),
    );
    await context.test('pass through a symlinked layout', () =>
      assertPassesOn(installLibrary(built, 'symlinked'), plain, compiler),
    );
    await context.test('pass through it by name where the library re-exports the names', () =>
      assertPassesOn(installLibrary(built, 'symlinked', "export type * from 'type-lattice';"), uses, compiler),
    );
  });
}

for (const compiler of ['5.4', '7.1']) {
  test(`the inferred result of a generic function is written out on TypeScript ${compiler}`, async () => {
    const functions = generic.map(
      (type, index) => `export const make${index} = ${typeParameters}() => some<${type}>();`,
    );
    const source = [header, ...functions].join('\n');
    const folder = createProject({ files: { 'index.ts': source }, options: emit });
    assertClean(await tsc(folder, '.', { compiler }), source);
    assert.doesNotMatch(readFileSync(join(folder, 'out/index.d.ts'), 'utf8'), /\bany\b/);
  });
}

const annotated = `${header}\n${eachUse(uses, (name, type) => `export const ${name}: ${type} = some();`)}
  ${recursive.map((type, index) => `export const recursive${index}: ${type} = some();`).join('\n')}`;

for (const [settings, options] of Object.entries({
  isolatedDeclarations: { ...emit, isolatedDeclarations: true, verbatimModuleSyntax: true },
  'the strictest settings': { exactOptionalPropertyTypes: true, noUncheckedIndexedAccess: true },
  'no strict check': { strict: false },
})) {
  for (const compiler of ['6.0', '7.1']) {
    test(`the package and every use compile with ${settings} on TypeScript ${compiler}`, async () => {
      const files = { 'index.ts': annotated };
      assertClean(await compile({ files, options: { ...checkingPackages, ...options }, compiler }), annotated);
    });
  }
}

test('two installed copies agree on tagged values and on violations', async () => {
  const folder = createProject({
    files: {
      'node_modules/other/index.d.ts': `export type { Tagged, UnwrapTagged, Violation } from 'type-lattice';`,
      'main.ts': `
        import type * as other from 'other';
        import type { Super, Tagged, UnwrapTagged } from 'type-lattice';
        ${identical}
        declare const ours: Tagged<string, 'Id'>, theirs: other.Tagged<string, 'Id'>;
        ours satisfies typeof theirs;
        theirs satisfies typeof ours;
        // @ts-expect-error another tag
        theirs satisfies Tagged<string, 'Name'>;
        true satisfies Identical<UnwrapTagged<typeof theirs>, string>;
        true satisfies Super<1, 2> extends other.Violation ? true : false;`,
    },
  });
  installSecondCopy(folder, 'other');
  assertCompiles(await tsc(folder, '.', { compiler: '7.1' }));
});
