import { ours } from '../workload.js';

/**
 * What a user types, and then waits for.
 * @typedef {object} Request
 * @property {string} name
 * @property {(prelude: string, round: number) => Trial} trial Neighbouring rounds differ, so a stale answer is wrong.
 */

/**
 * @typedef {object} Trial
 * @property {string} text The file after the edit.
 * @property {(editor: import('./editor.js').Editor) => Promise<unknown>} ask
 * @property {unknown} expected
 */

export const schemaPackage = '@octokit/openapi-types';

const pullRequest = `import type { components } from '${schemaPackage}';
declare const pull: components['schemas']['pull-request'];`;

/**
 * @param {string} library
 * @param {string} get The library's name for `Get`.
 */
const listedRead = (library, get) => `import type { ${get}, Paths } from '${library}';
${pullRequest}
declare function read<T, Path extends Paths<T> & string>(from: T, path: Path): ${get}<T, Path>;
`;

/**
 * The start of the file, by library: a pull request, and a `read` that checks its path.
 * @type {Record<string, string>}
 */
export const preludes = {
  [ours]: `import type { Get, ValidPath } from '${ours}';
${pullRequest}
declare function read<T, Path extends string>(from: T, path: ValidPath<Path, T>): Get<T, Path>;
`,
  'type-fest': listedRead('type-fest', 'Get'),
  'ts-essentials': listedRead('ts-essentials', 'PathValue'),
};

const paths = [
  { parent: 'head.repo.', key: 'full_name', type: 'string' },
  { parent: 'base.repo.owner.', key: 'site_admin', type: 'boolean' },
  { parent: 'base.repo.', key: 'forks_count', type: 'number' },
];

/** @param {number} round */
const pathOf = (round) => paths[round % paths.length];

/** "Argument of type ... is not assignable to parameter of type ...". */
const wrongArgument = 2345;

/** @type {Request[]} */
export const requests = [
  {
    name: 'Completions in a path',
    trial(prelude, round) {
      const { parent, key } = pathOf(round);
      const typed = `${prelude}export const value = read(pull, '${parent}`;
      return {
        text: `${typed}');\n`,
        ask: async (editor) => (await editor.completions(typed.length)).filter((path) => path === parent + key),
        expected: [parent + key],
      };
    },
  },
  {
    name: 'Hover on the value read',
    trial(prelude, round) {
      const { parent, key, type } = pathOf(round);
      const before = `${prelude}export const `;
      return {
        text: `${before}value = read(pull, '${parent}${key}');\n`,
        ask: (editor) => editor.hover(before.length),
        expected: `const value: ${type}`,
      };
    },
  },
  {
    name: 'Diagnostic on a wrong path',
    trial(prelude, round) {
      const { parent, key } = pathOf(round);
      const before = `${prelude}export const right = read(pull, '${parent}${key}');\nexport const wrong = read(pull, `;
      return {
        text: `${before}'${parent}mistyped');\n`,
        ask: (editor) => editor.diagnostics(),
        expected: [{ start: before.length, code: wrongArgument }],
      };
    },
  },
];
