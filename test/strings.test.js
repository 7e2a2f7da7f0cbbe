import { test } from 'node:test';
import fc from 'fast-check';
import { compilers } from '../scripts/support/compilers.js';
import { compile } from '../scripts/support/project.js';
import { assertCompiles, identical } from './support/assertions.js';

const isSmall = (character = '') => character !== character.toUpperCase();
const isCapital = (character) => character !== character.toLowerCase();
const isDigit = (character = '') => /\d/.test(character);

/** The rules that the guide gives for words, character by character. */
function words(text, splitOnNumbers) {
  const found = [[]];
  [...text].forEach((character, index, all) => {
    if (/[-_\s]/.test(character)) return void found.push([]);
    const word = found.at(-1);
    const afterDigit = isDigit(word.at(-1));
    const afterSmall = !afterDigit && word.slice(word.findLastIndex(isCapital) + 1).some(isSmall);
    const atNumber = isDigit(character) ? !afterDigit : afterDigit && (isSmall(character) || isCapital(character));
    const atCapital = isCapital(character) && (afterSmall || isSmall(all[index + 1]));
    if (atCapital || (splitOnNumbers && atNumber)) found.push([character]);
    else word.push(character);
  });
  return found.map((word) => word.join('').toLowerCase()).filter(Boolean);
}

const capitalize = (word) => word.charAt(0).toUpperCase() + word.slice(1);
const camel = ([first = '', ...others]) => first + others.map(capitalize).join('');

/** Each type's name, its arguments, and what JavaScript makes of them. */
function claims([text, search, replacement]) {
  const pieces = search === '' ? [...text] : text.split(search);
  const [start, end] = [2 - search.length * 2, 5 - replacement.length * 3];
  return [
    ['Split', [text, search], pieces],
    ['Join', [pieces, replacement], pieces.join(replacement)],
    ['Trim', [text], text.trim()],
    ['Replace', [text, search, replacement], text.replace(search, replacement)],
    ['Replace', [text, search, replacement, { all: true }], text.replace(new RegExp(search, 'gu'), replacement)],
    ['CamelCase', [text], camel(words(text, true))],
    ['PascalCase', [text, { splitOnNumbers: false }], capitalize(camel(words(text, false)))],
    ['SnakeCase', [text], words(text, false).join('_')],
    ['KebabCase', [text, { splitOnNumbers: true }], words(text, true).join('-')],
    ['DelimiterCase', [text, replacement], words(text, false).join(replacement)],
    ['RemovePrefix', [text, search], text.startsWith(search) ? text.slice(search.length) : text],
    ['RemoveSuffix', [text, search], text.endsWith(search) ? text.slice(0, text.length - search.length) : text],
    ['StringLength', [text], [...text].length],
    ['StringRepeat', [search, text.length], search.repeat(text.length)],
    ['StringSlice', [text, start, end], [...text].slice(start, end).join('')],
  ];
}

const character = fc.constantFrom(...'aabéяAABÉЯ12__- \n\u00A0/日😀𠮷');
const textOf = (minLength, maxLength) => fc.string({ unit: character, minLength, maxLength });
const sample = (text, numRuns) => fc.sample(fc.tuple(text, textOf(0, 2), textOf(0, 2)), { seed: 1, numRuns });

const lines = [...sample(textOf(0, 12), 120), ...sample(textOf(500, 500), 1)]
  .flatMap(claims)
  .map(([type, args, result]) => [`lattice.${type}<${args.map((arg) => JSON.stringify(arg))}>`, JSON.stringify(result)])
  .map(([use, result]) => `true satisfies Claim<${use}, ${result}>;`);

const program = `
import type * as lattice from 'type-lattice';
${identical}
type Claim<Result, Expected> = Identical<Result, Expected> extends true ? true : [Result, 'should be', Expected];
${lines.join('\n')}`;

for (const compiler of compilers) {
  test(`the string types agree with JavaScript on TypeScript ${compiler}`, async () => {
    assertCompiles(await compile({ files: { 'claims.ts': program }, compiler, heapMB: 1024 }));
  });
}
