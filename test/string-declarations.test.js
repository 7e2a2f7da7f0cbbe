import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { test } from 'node:test';
import { tsc } from '../scripts/support/compilers.js';
import { createProject } from '../scripts/support/project.js';
import { assertCompiles } from './support/assertions.js';

// A result that waits inside a private helper is spelled out in full, which for a recursive one all but hangs.
const uses = [
  ...['Trim', 'CamelCase', 'PascalCase', 'SnakeCase', 'KebabCase', 'Jsonify', 'Truthy'].map((name) => `${name}<T>`),
  ...['IsAny', 'IsNever', 'IsUnknown', 'IsUnion', 'IsLiteral'].map((name) => `${name}<T>`),
  ...['Split<T, ",">', 'Split<"a,b", T>', 'Join<List, ",">', 'IsTuple<List>', 'IsEqual<T, "a">'],
  ...['Replace<T, "a", "b">', 'Replace<"a", T, "b", { all: true }>'],
];

const parameters = '<T extends string, List extends string[]>';
const source = [
  "import type * as Lattice from 'type-lattice';",
  ...uses.flatMap((use, index) => [
    `declare function inner${index}${parameters}(): Lattice.${use};`,
    `export const outer${index} = ${parameters}() => inner${index}<T, List>();`,
  ]),
].join('\n');

for (const compiler of ['5.4', '7.1']) {
  test(`a generic string, JSON or predicate result keeps its name on TypeScript ${compiler}`, async () => {
    const options = { noEmit: false, declaration: true, emitDeclarationOnly: true };
    const folder = createProject({ files: { 'library.ts': source }, options });
    assertCompiles(await tsc(folder, '.', { compiler, timeoutSeconds: 60 }));
    const declarations = readFileSync(join(folder, 'library.d.ts'), 'utf8');
    const results = Array.from(declarations.matchAll(/\(\) => (?:Lattice\.)?(\w+)/g), ([, name]) => name);
    assert.deepEqual(
      results,
      uses.map((use) => use.split('<')[0]),
    );
  });
}
