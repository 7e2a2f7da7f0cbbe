import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import ts from 'typescript';
import { root } from '../../scripts/support/paths.js';
import { identical } from './assertions.js';

/**
 * The `ts` and `js` code blocks of a Markdown file or of a source file's doc comments, each as a module to compile.
 *
 * A block makes two kinds of claim. `//=> Type`, after a type alias or a variable, gives its exact type. The text
 * after `@ts-expect-error` is a part of the message that the next line gets.
 */
export function readExamples(path) {
  const text = readFileSync(join(root, path), 'utf8');
  const markdown = path.endsWith('.md') ? text : text.replace(/^ *\*(?: |$)/gm, '');
  return Array.from(markdown.matchAll(/^( *)```(ts|js)\b.*\n([^]*?)^\1```$/gm), (match) => {
    const [, , language, code] = match;
    const line = markdown.slice(0, match.index).split('\n').length;
    return {
      name: `${path}:${line}`,
      file: `${path.replace(/\W/g, '-')}-${line}.${language}`,
      // A block that changes a registry or the globals must not share a program with the others.
      alone: /declare (module|global)|type-lattice\/lib/.test(code),
      errors: claimedErrors(code),
      source: withResultChecks(code.replace(/\/\/ ?@ts-expect-error/g, '//'), language),
    };
  });
}

function claimedErrors(code) {
  return code.split('\n').flatMap((text, index) => {
    const claim = /\/\/ ?@ts-expect-error(.*)/.exec(text);
    return claim ? [{ line: index + 2, fragment: claim[1].trim() }] : [];
  });
}

/** Puts a check in the place of each `//=>` comment, so that it sees the same scope and no line moves. */
function withResultChecks(code, language) {
  const declarations = [];
  const tree = ts.createSourceFile(`example.${language}`, code, ts.ScriptTarget.Latest);
  (function visit(node) {
    if (ts.isTypeAliasDeclaration(node)) declarations.push({ end: node.end, type: node.name.text });
    if (ts.isVariableStatement(node)) {
      declarations.push({ end: node.end, type: `typeof ${node.declarationList.declarations[0].name.text}` });
    }
    ts.forEachChild(node, visit);
  })(tree);

  const checked = code.replace(/\/\/=> (.*)/g, (comment, expected, position) => {
    const subject = declarations.find(({ end }) => end <= position && code.slice(end, position).trim() === '');
    if (!subject) throw new Error(`"${comment}" follows no type alias or variable`);
    const proof = `Identical<${subject.type}, ${expected}>`;
    return language === 'ts' ? `true satisfies ${proof};` : `void (/** @satisfies {${proof}} */ (true));`;
  });
  return `${checked}\nexport {};\n`;
}

/** The global declarations that the checks need. */
export const prelude = { 'prelude.d.ts': identical };
