// What the compiler prints for each refusal, and what an editor shows for each transform.
import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { test } from 'node:test';
import ts from 'typescript';
import { readDeclarations } from '../scripts/support/declarations.js';
import { listFiles } from '../scripts/support/files.js';
import { root } from '../scripts/support/paths.js';
import { compile } from '../scripts/support/project.js';
import { openInEditor } from './support/editor.js';
import { assertSnapshot } from './support/snapshot.js';

const files = Object.fromEntries(
  listFiles('test/messages', /\.ts$/).map((path) => [path, readFileSync(join(root, path), 'utf8')]),
);
const options = { lib: ['es2022', 'dom'] };
const { 'test/messages/es6.ts': es6, ...others } = files;
const programs = [
  { files: others, options },
  { files: { 'test/messages/es6.ts': es6 }, options: { lib: ['es6'] } },
];
const { exported, hidden } = readDeclarations();

/** The package's private types that a text names. A fixture's own type may have the same name. */
function privateNamesIn(text, source) {
  const words = new Set(text.replace(/"[^"\n]*"/g, '').match(/[\w$]+(?![\w$]| ?=[^>])/g));
  return [...words].filter((word) => hidden.has(word) && !new RegExp(`\\b${word}\\b`).test(source));
}

/** The message of each Violation that the package can make. */
const violations = new Set();
for (const declaration of [...exported.values(), ...hidden.values()]) {
  (function visit(node) {
    const [message] = (ts.isTypeReferenceNode(node) && node.typeName.text === 'Violation' && node.typeArguments) || [];
    if (message && ts.isLiteralTypeNode(message)) violations.add(message.literal.text);
    ts.forEachChild(node, visit);
  })(declaration);
}

for (const compiler of ['6.0', '7.1']) {
  const diagnostics = [];
  for (const program of programs) diagnostics.push(...(await compile({ ...program, compiler })).diagnostics);

  for (const [path, source] of Object.entries(files)) {
    const own = diagnostics.filter(({ file }) => file === path);
    const lines = source.split('\n');

    test(`${path} on TypeScript ${compiler}`, () => {
      const printed = own.map(({ line, code, message }) => `> ${lines[line - 1].trim()}\nTS${code}: ${message}\n`);
      assertSnapshot(path.replace(/ts$/, `${compiler}.snap`), printed.join('\n'));
    });

    test(`${path} names no private type on TypeScript ${compiler}`, () => {
      assert.deepEqual(privateNamesIn(own.map(({ message }) => message).join('\n'), source), []);
    });
  }

  test(`every Violation shows in the first two lines of a message on TypeScript ${compiler}`, () => {
    const openings = diagnostics.map(({ message }) => message.split('\n', 2).join('\n')).join('\n');
    assert.notEqual(violations.size, 0);
    assert.deepEqual(
      [...violations].filter((message) => !openings.includes(message)),
      [],
    );
  });
}

const editor = openInEditor({ files, options });
for (const [path, source] of Object.entries(files)) {
  const aliases = Array.from(source.matchAll(/(?<=^export type )Hover\w+/gm), ([name]) => name);
  if (aliases.length === 0) continue;

  test(`the hovers of ${path}`, () => {
    const hovers = aliases
      .map((name) => `${editor.hover(path, source.indexOf(`type ${name} `) + 5).text}\n`)
      .join('\n');
    assertSnapshot(path.replace(/ts$/, 'hover.snap'), hovers);
    assert.deepEqual(privateNamesIn(hovers, source), []);
  });
}
