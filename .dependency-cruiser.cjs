// The layout of src/, as CONTRIBUTING.md describes it.

/** The topics. Each may import from its own row and from the rows above. */
const rows = [
  ['basic', 'predicate', 'internal'],
  ['key', 'object', 'union', 'tuple', 'string', 'number'],
  ['deep', 'path', 'json', 'function', 'kind'],
  ['negation'],
  ['bound'],
  ['exact'],
];

/** Entry points of their own, which the main one must not pay for. */
const entries = ['lib', 'package-json', 'tsconfig-json'];

const within = (folders) => `^src/(${folders.join('|')})/`;
const topics = rows.flat();

const rules = [
  { name: 'no-cycle', from: {}, to: { circular: true } },
  { name: 'no-missing-file', from: {}, to: { couldNotResolve: true } },
  ...rows.map((row, index) => ({
    name: 'imports-point-up',
    from: { path: within(row) },
    to: { pathNot: within(rows.slice(0, index + 1).flat()) },
  })),
  {
    name: 'entries-stand-apart',
    from: { path: within(entries) },
    to: { pathNot: [within(topics), '^src/$1/'] },
  },
  {
    name: 'internal-is-the-topics-own',
    from: { path: '^src/([^/]+)/' },
    to: { path: '^src/[^/]+/internal/', pathNot: '^src/$1/' },
  },
  {
    name: 'index-lists-public-files',
    from: { path: '^src/index\\.ts$' },
    to: { path: ['/internal/', within(entries)] },
  },
  {
    name: 'public-file-is-listed',
    module: { path: within(topics), pathNot: '/internal/', numberOfDependentsLessThan: 1 },
    from: { path: '^src/index\\.ts$' },
  },
  {
    name: 'entry-file-is-listed',
    module: { path: within(entries), pathNot: ['/internal/', '/index\\.ts$'], numberOfDependentsLessThan: 1 },
    from: { path: '/index\\.ts$' },
  },
  {
    name: 'private-file-is-used',
    module: { path: '/internal/', numberOfDependentsLessThan: 1 },
    from: { path: '^src/' },
  },
  {
    name: 'known-topic',
    module: {
      path: '^src/',
      pathNot: [within([...topics, ...entries]), '^src/index\\.ts$'],
      numberOfDependentsLessThan: 100,
    },
    from: { path: '^src/' },
  },
];

module.exports = {
  forbidden: rules.map((rule) => ({ ...rule, severity: 'error' })),
  options: { tsPreCompilationDeps: true },
};
