import ts from 'typescript';
import { peers, readAnswers, replacementFor } from './migration.js';

const answers = new Map(peers.map((peer) => [peer, readAnswers(peer)]));

/**
 * A declaration file with each use of a peer replaced as the migration guide says. Throws if the guide has no
 * replacement, or if the file takes a peer's names in another way than by a named import or an `import()` type.
 * @param {string} text
 * @returns {string}
 */
export function moveImports(text) {
  /** @type {{ start: number, end: number, replacement: string }[]} */
  const edits = [];
  /** @type {Set<string>} */
  const appended = new Set();

  /** @param {ts.Node} node */
  function visit(node) {
    if (!ts.isStringLiteral(node) || !answers.has(node.text)) return void ts.forEachChild(node, visit);
    const { parent, text: peer } = node;
    const bindings = ts.isImportDeclaration(parent) ? parent.importClause?.namedBindings : undefined;
    if (bindings && ts.isNamedImports(bindings)) {
      const lines = bindings.elements.map(({ name, propertyName = name }) =>
        declare(peer, propertyName.text, name.text),
      );
      edits.push({ start: parent.getStart(), end: parent.end, replacement: lines.join(' ') });
    } else if (ts.isImportTypeNode(parent.parent) && parent.parent.argument === parent && parent.parent.qualifier) {
      const { qualifier } = parent.parent;
      const [name] = qualifier.getText().split('.');
      appended.add(declare(peer, name, `Moved${name}`));
      // Only the head is replaced, since the type arguments may have edits of their own.
      edits.push({ start: parent.parent.getStart(), end: qualifier.end, replacement: `Moved${qualifier.getText()}` });
    } else if (!ts.isLiteralTypeNode(parent)) {
      throw new Error(`Cannot move: ${parent.getText()}`);
    }
  }

  visit(ts.createSourceFile('moved.d.ts', text, ts.ScriptTarget.Latest, true));
  const edited = edits.reduceRight(
    (rest, { start, end, replacement }) => rest.slice(0, start) + replacement + rest.slice(end),
    text,
  );
  return [edited, ...appended].join('\n');
}

/**
 * @param {string} peer
 * @param {string} name
 * @param {string} local
 */
function declare(peer, name, local) {
  const answer = answers.get(peer)?.find((each) => each.name === name);
  if (!answer) throw new Error(`The guide has no row for ${name} of ${peer}.`);
  return replacementFor(answer, local);
}
