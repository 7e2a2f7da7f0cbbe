// The doc comments as they are built, which is what an editor and the site show.
import assert from 'node:assert/strict';
import { test } from 'node:test';
import ts from 'typescript';
import { readDeclarations } from '../scripts/support/declarations.js';

/** What a declaration's comment lacks or gets wrong. `names` are the types that a link may lead to. */
function findFaults(declaration, names) {
  const comment = ts.getJSDocCommentsAndTags(declaration).findLast(ts.isJSDoc);
  const tagged = (name) =>
    (comment?.tags ?? [])
      .filter(({ tagName }) => tagName.text === name)
      .map((tag) => ts.getTextOfJSDocComment(tag.comment) ?? '');
  const parameters = (declaration.typeParameters ?? []).map(({ name }) => name.text).join(', ');
  const described = tagged('typeParam')
    .map((text) => /^(\w+) - \S/.exec(text)?.[1] ?? `"${text}" with no description`)
    .join(', ');
  const links = Array.from(declaration.getFullText().matchAll(/\{@link\w*\s+([^\s|.}]+)/g), ([, target]) => target);

  return [
    !ts.getTextOfJSDocComment(comment?.comment)?.trim() && 'has no summary',
    described !== parameters && `describes <${described}>, and declares <${parameters}>`,
    !tagged('example').some((text) => /```(ts|js)\n[^]+\n```/.test(text)) && 'has no example',
    tagged('category').filter(Boolean).length !== 1 && 'needs one category',
    ...links.map(
      (target) => !names.has(target) && !/^https?:/.test(target) && `links to ${target}, which is no export`,
    ),
  ].filter(Boolean);
}

test('the search for faults finds each sort', () => {
  const source = `
    /**
     * @remarks See {@link Known} and {@link Hidden}.
     * @typeParam Old - A parameter that was renamed.
     * @example Words only.
     */
    type Faulty<T> = T;`;
  const [declaration] = ts.createSourceFile('faulty.ts', source, ts.ScriptTarget.Latest, true).statements;
  assert.deepEqual(findFaults(declaration, new Set(['Known'])), [
    'has no summary',
    'describes <Old>, and declares <T>',
    'has no example',
    'needs one category',
    'links to Hidden, which is no export',
  ]);
});

const { exported } = readDeclarations();

test('there are exports to check', () => assert.ok(exported.has('Violation')));

for (const [name, declaration] of exported) {
  test(`${name} is documented`, () => assert.deepEqual(findFaults(declaration, exported), []));
}
