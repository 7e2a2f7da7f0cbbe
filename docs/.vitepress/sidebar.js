import { dirname } from 'node:path';
import { listFiles } from '../../scripts/support/files.js';
import { slugify, titleOf } from '../../scripts/support/headings.js';
import { indexPath } from '../../scripts/support/type-index.js';

const inDocs = (...names) => names.map((name) => `docs/${name}.md`);

const groups = {
  Constraints: inDocs('negation', 'bounds', 'exactness', 'numbers'),
  Transforms: inDocs('deep', 'paths', 'kinds', 'functions', 'json'),
  Everyday: inDocs('objects', 'keys', 'unions', 'tuples', 'strings', 'predicates', 'basics'),
  'In your project': inDocs('lib', 'config-files', 'javascript', 'declarations', 'compatibility'),
  Cost: inDocs('performance', 'benchmarks'),
  'From other libraries': inDocs(
    'migration',
    'from-type-fest',
    'from-ts-essentials',
    'type-fest-objects',
    'type-fest-strings',
  ),
  Examples: listFiles('examples', /README\.md$/),
  About: [...inDocs('requests', 'limits'), 'CONTRIBUTING.md', 'CHANGELOG.md'],
};

/** The written pages of the site, as paths from the top of the checkout. */
export const writtenPages = ['README.md', indexPath, ...Object.values(groups).flat()];

/** A README is the page of its folder. */
export const routeOf = (path) => path.replace(/(?<=^|\/)README\.md$/, 'index.md');

/** The sidebar of the guides, with each page under its own title. Throws if a page in docs/ is not in it. */
export function guideSidebar() {
  const unlisted = listFiles('docs', /\.md$/).filter((path) => !writtenPages.includes(path));
  if (unlisted.length > 0) throw new Error(`Add to docs/.vitepress/sidebar.js: ${unlisted.join(', ')}`);
  const item = (path) => ({ text: titleOf(path), link: `/${routeOf(path)}` });
  const sections = Object.entries(groups).map(([text, paths]) => ({ text, items: paths.map(item) }));
  return [{ text: 'Introduction', link: '/' }, item(indexPath), ...sections];
}

/**
 * A sidebar for each folder of the reference. It lists that topic's types, and leads to the index for the others: with every
 * type in every page, the sidebars would be most of the site.
 */
export function referenceSidebars(topics) {
  const inIndex = ({ title }) => ({
    text: title,
    link: `/${indexPath}#${slugify(titleOf(`docs/${title.toLowerCase()}.md`))}`,
  });
  const sidebarOf = (topic) => [
    { text: topic.title, items: topic.pages.map(({ name, path }) => ({ text: name, link: `/${path}` })) },
    { text: 'Other topics', items: topics.filter((other) => other !== topic).map(inIndex) },
  ];
  return Object.fromEntries(topics.map((topic) => [`/${dirname(topic.pages[0].path)}/`, sidebarOf(topic)]));
}
