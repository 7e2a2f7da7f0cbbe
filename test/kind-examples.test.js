import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { test } from 'node:test';
import ts from 'typescript';
import { tsc } from '../scripts/support/compilers.js';
import { listFiles } from '../scripts/support/files.js';
import { root } from '../scripts/support/paths.js';
import { temporaryFolder, writeFiles } from '../scripts/support/project.js';
import { mustRun } from '../scripts/support/run.js';
import { assertCompiles } from './support/assertions.js';

const output = `Array: [[1,2],[1,-2],[-1,2],[-1,-2]]
Promise: ["A","B"]
Option, all even: {"kind":"some","value":[1,2]}
Option, one odd: {"kind":"none"}
Result, all numbers: {"ok":true,"value":3}
Result, one word: {"ok":false,"failure":"\\"two\\" is no number"}
`;

/** The text of every cast, `any` and type argument at a call. */
function findEscapes(source) {
  const escapes = [];
  (function visit(node) {
    const isCast = ts.isAssertionExpression(node) || ts.isNonNullExpression(node);
    const hasTypeArguments = ts.isExpression(node) && node.typeArguments && !ts.isHeritageClause(node.parent);
    if (isCast || hasTypeArguments || node.kind === ts.SyntaxKind.AnyKeyword) escapes.push(node.getText());
    ts.forEachChild(node, visit);
  })(ts.createSourceFile('example.ts', source, ts.ScriptTarget.Latest, true));
  return escapes;
}

test('the search for escapes finds each sort', () => {
  const escapes = ['a as B', '<B>a', 'a!', 'f<B>(a)', 'new C<B>()', 'f<B>'];
  assert.deepEqual(findEscapes(`${escapes.join(';\n')};\nlet a: Set<any>;`), [...escapes, 'any']);
});

for (const folder of ['examples/type-classes', 'examples/form-controls']) {
  test(`${folder} has no cast, no any and no type argument at a call`, () => {
    const files = listFiles(folder, /\.ts$/);
    assert.notEqual(files.length, 0);
    for (const file of files) assert.deepEqual(findEscapes(readFileSync(join(root, file), 'utf8')), [], file);
  });
}

for (const compiler of ['5.4', '7.1']) {
  test(`examples/form-controls compiles on TypeScript ${compiler}`, async () => {
    assertCompiles(await tsc(root, 'examples/form-controls', { compiler, flags: ['--skipLibCheck'] }));
  });

  test(`examples/type-classes compiles on TypeScript ${compiler}, and runs`, async () => {
    const built = temporaryFolder();
    writeFiles(built, { 'package.json': '{ "type": "module" }' });
    assertCompiles(
      await tsc(root, 'examples/type-classes', { compiler, flags: ['--skipLibCheck', '--outDir', built] }),
    );
    assert.equal(await mustRun(process.execPath, [join(built, 'main.js')]), output);
  });
}
