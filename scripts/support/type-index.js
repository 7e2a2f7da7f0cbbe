// The text of docs/types.md: a line for each export and each entry point, from the comments in the source.
import { readFileSync } from 'node:fs';
import { basename, join } from 'node:path';
import ts from 'typescript';
import { readDeclarations } from './declarations.js';
import { listFiles } from './files.js';
import { slugify, titleOf } from './headings.js';
import { root } from './paths.js';

/** @typedef {import('./declarations.js').Declaration} Declaration */
/** @typedef {{ title: string, guide: string, lines: string[] }} Section */

export const indexPath = 'docs/types.md';

/** The categories in the order of the manual. Each has a page of its name. */
export const categories = [
  ...['Negation', 'Bounds', 'Exactness', 'Numbers'],
  ...['Deep', 'Paths', 'Kinds', 'Functions', 'JSON'],
  ...['Objects', 'Keys', 'Unions', 'Tuples', 'Strings', 'Predicates', 'Basics'],
];

/** @param {string} path */
const read = (path) => readFileSync(join(root, path), 'utf8');

/** @returns {string} */
export function typeIndex() {
  const sections = [...topicSections(), configFileSection(), libSection()];
  const paragraphs = [
    '# Types by topic',
    '<!-- Written by `npm run index` from the doc comments. Change those, not this page. -->',
    "Import each type from `'type-lattice'`, unless its line names another entry point. A name leads to its doc comment,\n" +
      'with an example and its limits, and a heading leads to the guide. A parameter with `?` may be left out.',
    sections.map(({ title }) => `[${title}](#${slugify(title)})`).join(' ·\n'),
    ...sections.flatMap(({ title, guide, lines }) => [`## [${title}](${guide})`, lines.join('\n')]),
  ];
  return `${paragraphs.join('\n\n')}\n`;
}

/**
 * @param {string} guide A page in docs/.
 * @param {string[]} lines
 * @returns {Section}
 */
const section = (guide, lines) => ({ title: titleOf(`docs/${guide}`), guide, lines });

/** @returns {Section[]} */
function topicSections() {
  const files = sourceFiles();
  /** @type {Map<string | undefined, string[]>} */
  const lines = new Map(categories.map((category) => [category, []]));
  for (const [name, declaration] of [...readDeclarations().exported].sort(([a], [b]) => a.localeCompare(b, 'en'))) {
    const tag = commentOf(declaration).tags?.find(({ tagName }) => tagName.text === 'category');
    const topic = lines.get(ts.getTextOfJSDocComment(tag?.comment));
    if (!topic) throw new Error(`The category of ${name} is not listed in scripts/support/type-index.js.`);
    topic.push(`- [\`${name}${parametersOf(declaration)}\`](../${files.get(name)}): ${summaryOf(declaration)}`);
  }
  return categories.map((category) => section(`${category.toLowerCase()}.md`, lines.get(category) ?? []));
}

/** @returns {Map<string, string>} The file that declares each export of the main entry. */
function sourceFiles() {
  const lists = Array.from(read('src/index.ts').matchAll(/\{([^}]+)\} from '\.\/(.+)\.js'/g));
  return new Map(
    lists.flatMap(([, names, file]) => Array.from(names.matchAll(/\w+/g), ([name]) => [name, `src/${file}.ts`])),
  );
}

/** @returns {Section} */
function configFileSection() {
  const guide = 'config-files.md';
  const lines = ['package-json', 'tsconfig-json'].flatMap((entry) =>
    ts
      .createSourceFile('index.ts', read(`src/${entry}/index.ts`), ts.ScriptTarget.Latest, true)
      .statements.filter(ts.isTypeAliasDeclaration)
      .filter((declaration) => ts.getCombinedModifierFlags(declaration) & ts.ModifierFlags.Export)
      .map((declaration) => {
        const { text } = declaration.name;
        return `- [\`${text}\`](${guide}#${slugify(text)}), from \`type-lattice/${entry}\`: ${summaryOf(declaration)}`;
      }),
  );
  return section(guide, lines);
}

/** @returns {Section} */
function libSection() {
  const rules = listFiles('src/lib', /^src\/lib\/(?!index\.ts)[^/]+\.ts$/).map((path) => {
    const opening = /^(\/\/ .*\r?\n)+/.exec(read(path));
    if (!opening) throw new Error(`${path} does not open with a comment.`);
    return `- \`type-lattice/lib/${basename(path, '.ts')}\`: ${oneLine(opening[0].replace(/^\/\//gm, ''))}`;
  });
  return section('lib.md', ['- `type-lattice/lib`: All of the rules below.', ...rules]);
}

/** @param {Declaration} declaration */
function commentOf(declaration) {
  const comment = ts.getJSDocCommentsAndTags(declaration).findLast(ts.isJSDoc);
  if (!comment) throw new Error(`${declaration.name.text} has no doc comment.`);
  return comment;
}

/** @param {Declaration} declaration */
function summaryOf(declaration) {
  const [summary] = (ts.getTextOfJSDocComment(commentOf(declaration).comment) ?? '').split(/\n\s*\n/);
  return oneLine(summary).replace(/\{@link (\w+) ?\}/g, '`$1`');
}

/** @param {Declaration} declaration */
function parametersOf({ typeParameters }) {
  const names = typeParameters?.map((parameter) => parameter.name.text + (parameter.default ? '?' : ''));
  return names ? `<${names.join(', ')}>` : '';
}

/** @param {string} text */
const oneLine = (text) => text.replace(/\s+/g, ' ').trim();
