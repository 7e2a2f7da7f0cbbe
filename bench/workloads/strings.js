import { asItIs, growthByWords, phrases, quote, repeatedUse, snake } from '../repeated-use.js';

/** @typedef {import('../repeated-use.js').Row} Row */

/** @param {string[]} words */
const pascal = (words) => words.map((word) => word[0].toUpperCase() + word.slice(1)).join('');
/** @param {string[]} words */
const camel = ([first, ...others]) => first + pascal(others);
/** @param {string[]} words */
const kebab = (words) => words.join('-');

/**
 * @param {(words: string[]) => string} from
 * @param {(words: string[]) => unknown} to
 * @param {string[]} others
 * @returns {Row['cases']}
 */
const fromText = (from, to, ...others) => phrases.map((words) => [[from(words), ...others].map(quote), to(words)]);

/** @type {Row[]} */
const rows = [
  {
    type: 'Split',
    cases: fromText(snake, (words) => words, '_'),
    hotscript: (text, delimiter) => `Strings.Split<${delimiter}>, ${text}`,
  },
  {
    type: 'Split',
    variant: 'into characters',
    cases: fromText(snake, (words) => [...snake(words)], ''),
    hotscript: (text, delimiter) => `Strings.Split<${delimiter}>, ${text}`,
  },
  {
    type: 'Join',
    cases: phrases.map((words) => [[JSON.stringify(words), "'_'"], snake(words)]),
    hotscript: (items, delimiter) => `Tuples.Join<${delimiter}>, ${items}`,
  },
  {
    type: 'Trim',
    cases: fromText((words) => `  ${snake(words)} `, snake),
    hotscript: (text) => `Strings.Trim, ${text}`,
  },
  { type: 'Replace', cases: fromText(snake, (words) => snake(words).replace('_', '-'), '_', '-') },
  {
    type: 'Replace',
    variant: 'every match',
    cases: fromText(snake, kebab, '_', '-'),
    options: '{ all: true }',
    hotscript: (text, search, replacement) => `Strings.Replace<${search}, ${replacement}>, ${text}`,
  },
  {
    type: 'CamelCase',
    cases: fromText(snake, camel),
    essentials: asItIs,
    hotscript: (text) => `Strings.CamelCase, ${text}`,
  },
  { type: 'PascalCase', cases: fromText(kebab, pascal) },
  { type: 'SnakeCase', cases: fromText(camel, snake), hotscript: (text) => `Strings.SnakeCase, ${text}` },
  { type: 'KebabCase', cases: fromText(camel, kebab), hotscript: (text) => `Strings.KebabCase, ${text}` },
];

/**
 * One use of a type on the given number of words.
 * @type {Record<string, (words: string[]) => Row['cases'][number]>}
 */
const growing = {
  Split: (words) => [[quote(snake(words)), "'_'"], words],
  Join: (words) => [[JSON.stringify(words), "'_'"], snake(words)],
  CamelCase: (words) => [[quote(snake(words))], camel(words)],
  SnakeCase: (words) => [[quote(camel(words))], snake(words)],
};

export default [...rows.map(repeatedUse), ...growthByWords(growing)];
