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

/**
 * The shallow and the deep form of one style of keys.
 * @param {string} style
 * @param {(words: string[]) => string} from
 * @param {(words: string[]) => string} to
 * @param {string[]} others
 * @returns {Row[]}
 */
function casedProperties(style, from, to, ...others) {
  /** @type {(words: string[], spell: (words: string[]) => string) => object} */
  const flat = (words, spell) => ({ [spell(words)]: 1, [spell(['created', 'at'])]: 2, [spell(['id'])]: 3 });
  /** @type {typeof flat} */
  const nested = (words, spell) => ({ [spell(['page', 'info'])]: { [spell(['last', 'row'])]: flat(words, spell) } });
  /** @type {(shape: typeof flat) => Row['cases']} */
  const cases = (shape) => phrases.map((words) => [[JSON.stringify(shape(words, from)), ...others], shape(words, to)]);
  const type = `${style}CasedProperties`;
  return [
    { type, cases: cases(flat) },
    { type: `Deep${type}`, typeFest: `${type}Deep`, cases: cases(nested) },
  ];
}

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
  { type: 'DelimiterCase', cases: fromText(camel, (words) => words.join('.'), '.') },
  { type: 'ScreamingSnakeCase', cases: fromText(camel, (words) => snake(words).toUpperCase()) },
  { type: 'Words', cases: fromText(snake, (words) => words) },
  { type: 'NonEmptyString', cases: fromText(snake, snake) },
  { type: 'RemovePrefix', cases: fromText((words) => `on_${snake(words)}`, snake, 'on_') },
  { type: 'RemoveSuffix', cases: fromText((words) => `${snake(words)}.ts`, snake, '.ts') },
  {
    type: 'StringLength',
    cases: fromText(snake, (words) => snake(words).length),
    hotscript: (text) => `Strings.Length, ${text}`,
  },
  {
    type: 'StringRepeat',
    cases: phrases.map(snake).map((text, index) => [[quote(text), `${index % 20}`], text.repeat(index % 20)]),
    hotscript: (text, count) => `Strings.Repeat<${count}>, ${text}`,
  },
  {
    type: 'StringSlice',
    cases: phrases.map(snake).map((text) => [[quote(text), '2', '9'], text.slice(2, 9)]),
    hotscript: (text, start, end) => `Strings.Slice<${start}, ${end}>, ${text}`,
  },
  {
    type: 'StringToNumber',
    cases: phrases.map((_, index) => [[quote(`${index * 37}`)], index * 37]),
    hotscript: (text) => `Strings.ToNumber, ${text}`,
  },
  ...casedProperties('Camel', snake, camel),
  ...casedProperties('Pascal', snake, pascal),
  ...casedProperties('Snake', camel, snake),
  ...casedProperties('Kebab', camel, kebab),
  ...casedProperties('Delimiter', camel, (words) => words.join('.'), "'.'"),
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
