import { readFileSync, readdirSync } from 'node:fs';
import { join } from 'node:path';
import { defineConfig } from 'vitepress';
import { slugify } from '../../scripts/support/headings.js';
import { root } from '../../scripts/support/paths.js';
import { literalCode, repositoryLinks } from './markdown.js';
import { writeReference } from './reference.js';
import { guideSidebar, referenceSidebars, routeOf, writtenPages } from './sidebar.js';
import { compiledBlocks, twoslash } from './twoslash.js';

const { name, description } = JSON.parse(readFileSync(join(root, 'package.json'), 'utf8'));
const topics = await writeReference();
const reference = topics.flatMap(({ pages }) => pages);
const sidebar = { '/': guideSidebar(), ...referenceSidebars(topics) };
const hasPages = (entry) => writtenPages.some((path) => path.split('/')[0] === entry);

/** Vue is installed in docs/, where a page outside that folder would not find it. */
const vueFromDocs = {
  name: 'vue-from-docs',
  resolveId(id) {
    return /^vue(\/|$)/.test(id) ? this.resolve(id, join(root, 'docs/package.json')) : null;
  },
};

/** The server's bundle only renders the pages and is thrown away, so no time goes into making it small. */
const roughServerBundle = {
  name: 'rough-server-bundle',
  config: ({ build }) => build?.ssr && { build: { rollupOptions: { treeshake: false } } },
};

export default defineConfig({
  title: name,
  description,
  head: [['link', { rel: 'icon', href: 'data:,' }]],
  metaChunk: true,

  // The site has the layout of the checkout, so that one relative link works in both.
  srcDir: root,
  srcExclude: readdirSync(root).flatMap((entry) => (hasPages(entry) ? [] : [entry, `${entry}/**`])),
  rewrites: routeOf,

  markdown: {
    anchor: { slugify },
    attrs: { disable: true },
    languages: ['js', 'ts'],
    codeTransformers: [twoslash([...writtenPages, ...reference.map(({ path }) => path)])],
    config: (md) => md.use(repositoryLinks, reference).use(literalCode).use(compiledBlocks),
  },

  themeConfig: {
    nav: [
      { text: 'Guide', link: '/', activeMatch: '^/(?!docs/(types|reference/))' },
      { text: 'Reference', link: '/docs/types', activeMatch: '^/docs/(types|reference/)' },
    ],
    sidebar,
    search: {
      provider: 'local',
      options: { _render: (source, env, md) => md.render(source, { ...env, wordsOnly: true }) },
    },
  },

  vite: { plugins: [vueFromDocs, roughServerBundle], build: { chunkSizeWarningLimit: 1000 } },
});
