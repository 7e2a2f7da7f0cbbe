import { twentyEntities } from '../entities.js';
import { ours } from '../workload.js';

const packages = ['@octokit/openapi-types'];
const schemas = `import type { components } from '@octokit/openapi-types';
type Schemas = components['schemas'];`;

/** One path into each of ten large schemas. */
const largeSchemas = {
  'pull-request': 'head.repo.owner.login',
  'pull-request-simple': 'base.repo.license.key',
  'full-repository': 'parent.owner.login',
  issue: 'milestone.creator.login',
  'issue-event': 'issue.user.login',
  'workflow-run': 'repository.owner.login',
  'check-suite': 'head_commit.author.name',
  codespace: 'repository.owner.id',
  'webhook-pull-request-opened': 'pull_request.head.repo.name',
  'webhook-issues-opened': 'issue.milestone.creator.login',
};

/** Eight paths into a pull request, with the type of each. */
const lookUps = {
  title: 'string',
  'user.login': 'string',
  'head.sha': 'string',
  'base.repo.owner.site_admin': 'boolean',
  'head.repo.license.key': 'string | undefined',
  'milestone.creator.login': 'string | undefined',
  'labels.0.name': 'string | undefined',
  '_links.self.href': 'string',
};

const checkedRead = `import type { Get, ValidPath } from '${ours}';
declare function read<T, Path extends string>(from: T, path: ValidPath<Path, T>): Get<T, Path>;`;

/**
 * The `read` of a library that checks a path against the list of them all.
 * @param {string} library
 * @param {string} get The library's name for `Get`.
 */
const listedRead = (library, get) => `import type { ${get}, Paths } from '${library}';
declare function read<T, Path extends Paths<T> & string>(from: T, path: Path): ${get}<T, Path>;`;

/**
 * @param {string} library
 * @param {string} [options] What makes the library's `Paths` as deep as the others'.
 */
function listSchemas(library, options = '') {
  const values = Object.entries(largeSchemas).map(
    ([name, path], index) => `export const path${index}: Paths<Schemas['${name}']${options}> = '${path}';`,
  );
  return [`import type { Paths } from '${library}';`, schemas, ...values].join('\n');
}

/** @param {string} read The declaration of `read`. */
function lookUpPullRequest(read) {
  const values = Object.entries(lookUps).map(
    ([path, type], index) => `export const value${index}: ${type} = read(pull, '${path}');`,
  );
  return [read, schemas, `declare const pull: Schemas['pull-request'];`, ...values].join('\n');
}

/**
 * Source text of `Wide`, whose keys each hold an object of their own.
 * @param {number} keys
 */
const wide = (keys) =>
  `type Wide = { ${Array.from({ length: keys }, (_, key) => `key${key}: { id: number; name: string };`).join(' ')} };`;

/**
 * Source text of `Deep`, and of `DeepPath`, which leads to its innermost key.
 * @param {number} depth
 */
const deep = (depth) => `type Deep = ${'{ id: number; next: '.repeat(depth)}string${' }'.repeat(depth)};
type DeepPath = '${Array(depth).fill('next').join('.')}';`;

/**
 * One program of ours, at its usual size and at ten times that.
 * @param {string} name
 * @param {number} usual
 * @param {(size: number) => string} program
 */
const growth = (name, usual, program) => [
  { name: `${name}, usual size`, programs: { [ours]: program(usual) } },
  { name: `${name}, ten times`, programs: { [ours]: program(usual * 10) } },
];

/**
 * One program of ours on the DOM's types.
 * @param {string} name
 * @param {string} uses
 */
const onPlatform = (name, uses) => ({
  name,
  options: { lib: ['es2022', 'dom'] },
  programs: { [ours]: `import type { DeepOmit, DeepPick, Get, Paths } from '${ours}';\n${uses}` },
});

/**
 * Three paths of a pull request, changed by one of the `DeepSet` types.
 * @param {string} name
 * @param {string} [theirName] type-fest's name for it, if it has the type.
 */
function setInPullRequest(name, theirName) {
  /** @type {(library: string, type: string) => string} */
  const program = (library, type) => `import type { ${type} } from '${library}';
${schemas}
declare const pull: ${type}<Schemas['pull-request'], 'draft' | 'user.name' | 'head.repo.license'>;
export const read = [pull.draft, pull.user.name, pull.head.repo.license];`;
  /** @type {Record<string, string>} */
  const peers = theirName ? { 'type-fest': program('type-fest', theirName) } : {};
  return { name: `${name} in the pull-request schema`, packages, programs: { [ours]: program(ours, name), ...peers } };
}

export const timeTarget = 0.8;

/** @type {import('../workload.js').Workload[]} */
export default [
  {
    name: 'Paths of ten large schemas',
    target: 0.5,
    packages,
    programs: {
      [ours]: listSchemas(ours),
      'type-fest': listSchemas('type-fest', ', { maxRecursionDepth: 7 }'),
      'ts-essentials': listSchemas('ts-essentials'),
    },
  },
  {
    name: 'Eight typed look-ups in the pull-request schema',
    target: 0.1,
    packages,
    programs: {
      [ours]: lookUpPullRequest(checkedRead),
      'type-fest': lookUpPullRequest(listedRead('type-fest', 'Get')),
      'ts-essentials': lookUpPullRequest(listedRead('ts-essentials', 'PathValue')),
    },
  },
  {
    name: 'Paths of twenty related entities',
    programs: {
      [ours]: `import type { Paths } from '${ours}';
${twentyEntities}
export const path: Paths<Entity0> = 'to2.to4.name';`,
    },
  },
  {
    name: 'ValidPath in twenty related entities',
    programs: {
      [ours]: `${checkedRead}
${twentyEntities}
declare const entity: Entity0;
export const name: string | undefined = read(entity, 'to2.to3.0.to4.to6.to7.0.name');`,
    },
  },
  onPlatform('Paths of a mouse event', `export const path: Paths<{ click: MouseEvent }> = 'click.view.location.href';`),
  onPlatform('Paths of every element event', `export const path: Paths<HTMLElementEventMap> = 'click.view.name';`),
  {
    name: 'Paths of all the schemas at once',
    packages,
    programs: {
      [ours]: `import type { Paths } from '${ours}';
${schemas}
export const path: Paths<Schemas> = 'issue.title';`,
    },
  },
  onPlatform(
    'Get, DeepPick and DeepOmit in a mouse event',
    `declare const event: MouseEvent;
export const name: Get<MouseEvent, 'view.frames[0].name'> = 'main';
export const picked: DeepPick<MouseEvent, 'x' | 'view.location.href'> = event;
export const omitted: DeepOmit<MouseEvent, 'x' | 'view.location.href'>['view'] = null;`,
  ),
  setInPullRequest('DeepSetRequired', 'SetRequiredDeep'),
  setInPullRequest('DeepSetNonNullable', 'SetNonNullableDeep'),
  setInPullRequest('DeepSetOptional'),
  ...growth(
    'Paths by keys',
    50,
    (keys) => `import type { Paths } from '${ours}';
${wide(keys)}
export const path: Paths<Wide> = 'key0.id';`,
  ),
  ...growth(
    'Paths by depth',
    2,
    (depth) => `import type { Paths } from '${ours}';
${deep(depth)}
declare const longest: DeepPath;
export const path: Paths<Deep, { depth: ${depth} }> = longest;`,
  ),
  ...growth(
    'ValidPath and Get by depth',
    5,
    (depth) => `${checkedRead}
${deep(depth)}
declare const [from, path]: [Deep, DeepPath];
export const value: string = read(from, path);`,
  ),
  ...growth(
    'DeepPick and DeepOmit by keys',
    50,
    (keys) => `import type { DeepOmit, DeepPick } from '${ours}';
${wide(keys)}
declare const from: Wide;
export const picked: DeepPick<Wide, 'key0.id' | 'key1.name'> = from;
export const omitted: DeepOmit<Wide, 'key0.id' | 'key1.name'> = from;`,
  ),
];
