import { ours } from './workload.js';

const libraries = [ours, 'type-fest', 'ts-essentials', 'hotscript', 'hkt-core'];

/**
 * Programs that import a library and use nothing from it, and one that imports nothing.
 * @type {import('./workload.js').Workload[]}
 */
export const importWorkloads = [
  { name: 'No import', programs: { [ours]: 'export {};' } },
  ...[true, false].map((skipLibCheck) => ({
    name: `Import, skipLibCheck ${skipLibCheck ? 'on' : 'off'}`,
    programs: Object.fromEntries(libraries.map((library) => [library, `import type {} from '${library}';`])),
    options: { skipLibCheck, skipDefaultLibCheck: true },
  })),
];
