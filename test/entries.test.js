// What the entries for package.json and tsconfig.json have in common, as they are shipped.
import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { test } from 'node:test';
import ts from 'typescript';
import { tsc } from '../scripts/support/compilers.js';
import { root } from '../scripts/support/paths.js';
import { compile, createProject } from '../scripts/support/project.js';
import { assertCompiles } from './support/assertions.js';

const parse = (path) => ts.createSourceFile(path, readFileSync(join(root, path), 'utf8'), ts.ScriptTarget.Latest, true);
const isType = (node) => ts.isTypeAliasDeclaration(node) || ts.isInterfaceDeclaration(node);

/** Each type inside the namespaces among some statements, with its dotted name. */
function nestedTypes(statements, prefix = '') {
  return statements.flatMap((node) => {
    if (ts.isModuleDeclaration(node)) return nestedTypes(node.body.statements, `${prefix}${node.name.text}.`);
    return prefix && isType(node) ? [{ name: prefix + node.name.text, node }] : [];
  });
}

function fieldsIn(node) {
  const fields = ts.isPropertySignature(node) ? [node] : [];
  ts.forEachChild(node, (child) => void fields.push(...fieldsIn(child)));
  return fields;
}

/** type-fest's types that allow what the compiler refuses. Each has a row on the page. */
const stricter = ['TsConfigJson', 'TsConfigJson.CompilerOptions'];
const page = readFileSync(join(root, 'docs/config-files.md'), 'utf8');

for (const [entry, type] of [
  ['package-json', 'PackageJson'],
  ['tsconfig-json', 'TsConfigJson'],
]) {
  const { statements } = parse(`dist/${entry}.d.cts`);
  const nested = nestedTypes(statements);
  const names = [type, ...nested.map(({ name }) => name)];
  const ourImport = `import type { ${type} } from 'type-lattice/${entry}';`;
  const [exported, hidden] = [true, false].map((wanted) =>
    statements.filter(
      (node) => isType(node) && Boolean(ts.getCombinedModifierFlags(node) & ts.ModifierFlags.Export) === wanted,
    ),
  );
  const namesPrivateType = new RegExp(`\\b(${hidden.map(({ name }) => name.text).join('|')})\\b(?!")`);

  // One declaration for each type, and for each of its own fields.
  const reads = [{ name: type, node: exported[0] }, ...nested].flatMap(({ name, node }) => [
    name,
    ...(node.members ?? node.type.members ?? [])
      .filter(ts.isPropertySignature)
      .map((field) => `${name}['${field.name.text}']`),
  ]);

  test(`${entry} exports ${type} alone`, () =>
    assert.deepEqual(
      exported.map(({ name }) => name.text),
      [type],
    ));

  test(`each type and each field of ${type} has a comment`, () => {
    const nodes = [...exported, ...nested.map(({ node }) => node)].flatMap((node) => [node, ...fieldsIn(node)]);
    assert.ok(nodes.length > 100);
    assert.deepEqual(
      nodes.filter((node) => !node.jsDoc).map(({ name }) => name.text),
      [],
    );
  });

  test(`no message about ${type} names a private type`, async () => {
    const source = [ourImport, ...reads.map((read) => `1n satisfies ${read};`)].join('\n');
    const { diagnostics } = await compile({
      files: { 'wrong.ts': source },
      options: { noErrorTruncation: true },
      compiler: '7.1',
    });
    assert.equal(diagnostics.length, reads.length);
    assert.deepEqual(
      diagnostics.filter(({ message }) => namesPrivateType.test(message)),
      [],
    );
  });

  for (const compiler of ['5.4', '7.1']) {
    test(`a consumer can emit declarations of the parts of ${type} on TypeScript ${compiler}`, async () => {
      const folder = createProject({
        options: { noEmit: false, declaration: true, emitDeclarationOnly: true },
        files: {
          'given.ts': [ourImport, ...reads.map((read, index) => `export declare const part${index}: ${read};`)].join(
            '\n',
          ),
          'inferred.ts': [
            "import * as given from './given.js';",
            ...reads.map((_, index) => `export const part${index} = given.part${index};`),
          ].join('\n'),
        },
      });
      assertCompiles(await tsc(folder, '.', { compiler }));
      assert.doesNotMatch(readFileSync(join(folder, 'inferred.d.ts'), 'utf8'), /\bany\b/);
    });
  }

  test(`each name inside type-fest's ${type} is here and takes its values, or has a row on the page`, async () => {
    const theirs = [
      type,
      ...nestedTypes(parse(`bench/node_modules/type-fest/source/${entry}.d.ts`).statements).map(({ name }) => name),
    ];
    const shared = theirs.filter((name) => names.includes(name));
    const checks = shared.map(
      (name) => `${stricter.includes(name) ? '// @ts-expect-error\n' : ''}(value: Peer.${name}): ${name} => value;`,
    );
    const source = [ourImport, "import type * as Peer from 'type-fest';", ...checks].join('\n');
    assertCompiles(await compile({ files: { 'moved.ts': source }, packages: ['type-fest'], compiler: '7.1' }));
    assert.deepEqual(
      theirs.filter((name) => !shared.includes(name) && !page.includes(`| \`${name}\``)),
      [],
    );
  });
}
