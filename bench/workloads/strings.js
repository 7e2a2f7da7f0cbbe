import { ours } from '../workload.js';

/**
 * One type, used many times. A case is its arguments, and a value of its result.
 * @typedef {object} Row
 * @property {string} type
 * @property {string} [variant]
 * @property {[args: string[], value: unknown][]} cases
 * @property {string} [options] A last argument, for us and for type-fest.
 * @property {(use: string) => string} [essentials] The same work in ts-essentials, given the use under our name.
 * @property {(...args: string[]) => string} [hotscript] The arguments of hotscript's `Call`.
 */

const verbs = ['get', 'update', 'remove', 'list', 'archive'];
const nouns = ['user', 'invoice', 'repository', 'team', 'comment'];
const fields = [['id'], ['name'], ['created', 'at'], ['billing', 'address']];
const phrases = verbs.flatMap((verb) => nouns.flatMap((noun) => fields.map((field) => [verb, noun, ...field])));

/** @param {string} text */
const quote = (text) => JSON.stringify(text);
/** @param {string} use */
const asItIs = (use) => use;
/** @param {string[]} words */
const pascal = (words) => words.map((word) => word[0].toUpperCase() + word.slice(1)).join('');
/** @param {string[]} words */
const camel = ([first, ...others]) => first + pascal(others);
/** @param {string[]} words */
const snake = (words) => words.join('_');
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
 * For each phrase, one of the samples in turn, with the phrase in the place of its `#`.
 * @param {[args: string[], value: unknown][]} samples
 * @returns {Row['cases']}
 */
const inTurn = (...samples) =>
  phrases.map((words, index) => {
    const [args, value] = samples[index % samples.length];
    return [args.map((text) => text.replaceAll('#', snake(words))), value];
  });

const special = ['any', 'never', 'unknown', "'#'", '{ #: 1 }', "'#' | 0", "'#'[]"];
/** @param {string} wanted */
const isOnly = (wanted) =>
  inTurn(...special.map((type) => /** @type {[string[], boolean]} */ ([[type], type === wanted])));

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
  { type: 'IsAny', cases: isOnly('any'), essentials: asItIs },
  { type: 'IsNever', cases: isOnly('never'), essentials: asItIs },
  { type: 'IsUnknown', cases: isOnly('unknown'), essentials: asItIs },
  { type: 'IsUnion', cases: isOnly("'#' | 0") },
  {
    type: 'IsEqual',
    cases: inTurn([['{ #: 1 }', '{ #: 1 }'], true], [["'#'", 'string'], false], [["'#' | 0", "0 | '#'"], true]),
    hotscript: (left, right) => `Booleans.Equals<${left}, ${right}>`,
  },
  {
    type: 'IsLiteral',
    cases: inTurn([["'#'"], true], [["'#' | 0"], true], [['`#${string}`'], false], [['{ #: 1 }'], false]),
  },
  {
    type: 'IsTuple',
    essentials: (use) => `[${use}] extends [never] ? false : true`,
    cases: inTurn([["['#', 1]"], true], [["'#'[]"], false], [["readonly ['#'?]"], true]),
  },
  { type: 'If', cases: inTurn([['true', '1', "'#'"], 1], [['false', "'#'", '2'], 2]) },
  {
    type: 'And',
    cases: inTurn([['true', 'true'], true], [['true', 'false'], false], [['false', 'true'], false]),
    hotscript: (left, right) => `Booleans.And<${left}, ${right}>`,
  },
  {
    type: 'Or',
    cases: inTurn([['false', 'false'], false], [['true', 'false'], true], [['false', 'true'], true]),
    hotscript: (left, right) => `Booleans.Or<${left}, ${right}>`,
  },
  {
    type: 'JsonValue',
    cases: phrases.map((words) => [[], { [snake(words)]: [words, { count: words.length, next: null }] }]),
    essentials: asItIs,
  },
  {
    type: 'Jsonify',
    cases: inTurn(
      [['{ at: Date; #?: string; save(): void }'], { at: '' }],
      [["{ rows: { at: Date | null; kind: '#' | 0 }[]; note: string | undefined }"], { rows: [{ at: null, kind: 0 }] }],
      [["[Date, '#' | null]"], ['', null]],
    ),
  },
];

/**
 * @param {Row} row
 * @returns {import('../workload.js').Workload}
 */
function workload({ type, variant, cases, options, essentials, hotscript }) {
  /** @param {string[]} args */
  const use = (args) => (args.length > 0 ? `${type}<${args.concat(options ?? []).join(', ')}>` : type);
  /**
   * @param {string} library
   * @param {string} names
   * @param {(args: string[]) => string} write
   */
  const program = (library, names, write) => ({
    [library]: [
      `import type { ${names} } from '${library}';`,
      ...cases.map(([args, value], index) => `const value${index}: ${write(args)} = ${JSON.stringify(value)};`),
    ].join('\n'),
  });

  return {
    name: variant ? `${type}, ${variant}` : type,
    target: 1,
    single: true,
    programs: {
      ...program(ours, type, use),
      ...program('type-fest', type, use),
      ...(essentials && program('ts-essentials', type, (args) => essentials(use(args)))),
      ...(hotscript &&
        program('hotscript', 'Booleans, Call, Strings, Tuples', (args) => `Call<${hotscript(...args)}>`)),
    },
  };
}

/**
 * One use of a type on the given number of words.
 * @type {Record<string, (words: string[]) => Row['cases'][number]>}
 */
const growing = {
  Split: (words) => [[quote(snake(words)), "'_'"], words],
  Join: (words) => [[JSON.stringify(words), "'_'"], snake(words)],
  CamelCase: (words) => [[quote(snake(words))], camel(words)],
  SnakeCase: (words) => [[quote(camel(words))], snake(words)],
  Jsonify: (words) => [
    [`{ ${words.map((word) => `${word}: { at: Date }`)} }`],
    Object.fromEntries(words.map((word) => [word, { at: '' }])),
  ],
};

const growth = Object.entries(growing).flatMap(([type, caseOf]) =>
  Object.entries({ 'usual size': 8, 'ten times': 80 }).map(([variant, length]) => {
    const words = Array.from(
      { length },
      (_, index) => `word${String.fromCharCode(97 + index / 26, 97 + (index % 26))}`,
    );
    const { name, programs } = workload({ type, variant, cases: [caseOf(words)] });
    return { name, programs: { [ours]: programs[ours] } };
  }),
);

export default [...rows.map(workload), ...growth];
