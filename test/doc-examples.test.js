import assert from 'node:assert/strict';
import { test } from 'node:test';
import { printDiagnostics } from '../scripts/support/compilers.js';
import { listFiles } from '../scripts/support/files.js';
import { compile } from '../scripts/support/project.js';
import { assertCompiles } from './support/assertions.js';
import { prelude, readExamples } from './support/examples.js';

const paths = [...listFiles('src', /\.ts$/), ...listFiles('docs', /\.md$/), 'README.md'];
const options = { lib: ['es2022', 'dom'], checkJs: true, noErrorTruncation: true };

function assertClaims(example, diagnostics) {
  const own = diagnostics.filter(({ file }) => file === example.file);
  for (const { line, fragment } of example.errors) {
    const printed = printDiagnostics(own.filter((diagnostic) => diagnostic.line === line));
    assert.ok(fragment && printed.includes(fragment), `line ${line} claims "${fragment}", and gets: ${printed}`);
  }
  assertCompiles({ diagnostics: own.filter(({ line }) => !example.errors.some((claim) => claim.line === line)) });
}

const examples = paths.flatMap(readExamples);
const shared = examples.filter(({ alone }) => !alone);
// TypeScript 7 starts in a tenth of the time, so it takes the examples that need a program each.
const programs = [
  { compiler: '6.0', members: shared },
  { compiler: '7.1', members: shared },
  ...examples.filter(({ alone }) => alone).map((example) => ({ compiler: '7.1', members: [example] })),
];

for (const { compiler, members } of programs) {
  test(`examples from ${members[0].name} on TypeScript ${compiler}`, async (context) => {
    const files = Object.fromEntries(members.map(({ file, source }) => [file, source]));
    const { diagnostics } = await compile({ files: { ...prelude, ...files }, options, compiler });
    assertCompiles({ diagnostics: diagnostics.filter(({ file }) => !(file in files)) });
    for (const example of members) await context.test(example.name, () => assertClaims(example, diagnostics));
  });
}
