import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { listFiles } from '../../scripts/support/files.js';
import { root } from '../../scripts/support/paths.js';

const inDocs = (...names) => names.map((name) => `docs/${name}.md`);

const groups = {
  Constraints: inDocs('negation', 'bounds', 'exactness', 'numbers'),
  Transforms: inDocs('deep', 'paths', 'kinds', 'functions', 'json'),
  Everyday: inDocs('objects', 'keys', 'unions', 'tuples', 'strings', 'predicates', 'basics'),
  'In your project': inDocs('lib', 'config-files', 'javascript', 'declarations', 'compatibility', 'performance'),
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
export const writtenPages = ['README.md', ...Object.values(groups).flat()];

/** A README is the page of its folder. */
export const routeOf = (path) => path.replace(/(?<=^|\/)README\.md$/, 'index.md');

/** The sidebar of the guides, with each page under its own title. Throws if a page in docs/ is not in it. */
export function guideSidebar() {
  const unlisted = listFiles('docs', /\.md$/).filter((path) => !writtenPages.includes(path));
  if (unlisted.length > 0) throw new Error(`Add to docs/.vitepress/sidebar.js: ${unlisted.join(', ')}`);
  const item = (path) => ({ text: titleOf(path), link: `/${routeOf(path)}` });
  const sections = Object.entries(groups).map(([text, paths]) => ({ text, items: paths.map(item) }));
  return [{ text: 'Introduction', link: '/' }, ...sections];
}

function titleOf(path) {
  const heading = /^# (.+)/m.exec(readFileSync(join(root, path), 'utf8'));
  if (!heading) throw new Error(`${path} has no title.`);
  return heading[1].replaceAll('`', '');
}

export function referenceSidebar(categories) {
  const item = (name) => ({ text: name, link: `/docs/reference/${name}` });
  return [
    { text: 'All types', link: '/docs/reference/' },
    ...categories.map(({ title, names }) => ({ text: title, collapsed: true, items: names.map(item) })),
  ];
}
