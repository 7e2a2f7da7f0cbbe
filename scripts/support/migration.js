// The tables of the migration guide, which are the only record of what replaces each export of a peer.
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { readDeclarations } from './declarations.js';
import { root } from './paths.js';

/**
 * @typedef {object} Answer What the guide says about one export of a peer.
 * @property {string} name
 * @property {'same' | 'renamed' | 'alias' | 'declined'} kind
 * @property {string} ours The name of our type, or the right side of the alias.
 * @property {string} parameters The type parameters of the alias, with their brackets.
 * @property {string} entry The entry point that exports our type.
 * @property {string} note
 */

export const peers = ['type-fest', 'ts-essentials'];

/** @param {string} peer */
const guideOf = (peer) => `docs/from-${peer}.md`;

/**
 * The answers in the tables of a page, each of which has three columns: the peer's names, ours, and a note.
 * @param {string} markdown
 * @returns {Answer[]}
 */
export function parseAnswers(markdown) {
  return (markdown.match(/^\| `.*/gm) ?? []).flatMap((row) => {
    const [theirs, here, note] = row
      .split(/(?<!\\)\|/)
      .slice(1)
      .map((cell) => cell.trim().replaceAll('\\|', '|'));
    const [code = ''] = codeIn(here);
    return codeIn(theirs).map((declared) => {
      const [name] = declared.split('<');
      const answer = { name, ours: code, parameters: declared.slice(name.length), entry: 'type-lattice', note };
      if (here === 'Declined') return { ...answer, kind: 'declined' };
      if (here.startsWith('The same')) return { ...answer, kind: 'same', ours: name, entry: code || answer.entry };
      if (!code) throw new Error(`The guide has no answer in this row: ${row}`);
      return { ...answer, kind: answer.parameters || !/^[A-Z]\w*$/.test(code) ? 'alias' : 'renamed' };
    });
  });
}

/** @param {string} cell */
const codeIn = (cell) => Array.from(cell.matchAll(/(`+)(.+?)(?<!`)\1(?!`)/g), ([, , code]) => code.trim());

/** @param {string} peer */
export const readAnswers = (peer) => parseAnswers(readFileSync(join(root, guideOf(peer)), 'utf8'));

const { exported } = readDeclarations();

/**
 * One line of a module that gives a name the meaning that the guide gives to a peer's export.
 * @param {Answer} answer
 * @param {string} [local] The name to declare, if it is not the peer's.
 * @returns {string}
 */
export function replacementFor({ name, kind, ours, parameters, entry, note }, local = name) {
  if (kind === 'declined') throw new Error(`${name} is declined: ${note}`);
  if (kind !== 'alias') return `import type { ${ours} as ${local} } from '${entry}';`;
  // Our names are written out with their module, since the file may use them for something else.
  /** @param {string} code */
  const resolved = (code) =>
    code.replace(/'[^']*'|\w+/g, (word) => {
      if (exported.has(word)) return `import('${entry}').${word}`;
      return word === name ? local : word;
    });
  return `type ${local}${resolved(parameters)} = ${resolved(ours)};`;
}
