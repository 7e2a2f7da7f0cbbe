import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { growth as bySize } from '../sizes.js';
import { ours } from '../workload.js';

const octokit = '@octokit/openapi-types';

/** @returns {string[]} */
function readSchemaNames() {
  const typings = readFileSync(createRequire(import.meta.url).resolve(`${octokit}/types.d.ts`), 'utf8');
  const [schemas] = /^ {2}schemas: \{$[^]*?^ {2}\};/m.exec(typings) ?? [];
  if (!schemas) throw new Error(`Found no schemas in ${octokit}.`);
  return Array.from(schemas.matchAll(/^ {4}"?([\w-]+)"?:/gm), ([, name]) => name);
}

const schemaNames = readSchemaNames();
const largeSchemas = [
  'pull-request',
  'full-repository',
  'issue',
  'workflow-run',
  'check-suite',
  'release',
  'commit',
  'team-full',
];

/**
 * A program with a statement for each schema, which it gets as a type and as a value.
 * @param {string} library
 * @param {string} name The type to import.
 * @param {(schema: string, value: string, index: number) => string} statement
 * @param {string[]} [schemas]
 * @returns {string}
 */
function overSchemas(library, name, statement, schemas = schemaNames) {
  return [
    `import type { ${name} } from '${library}';`,
    `import type { components } from '${octokit}';`,
    `type Schemas = components['schemas'];`,
    `declare const schemas: Schemas;`,
    ...schemas.map((schema, index) => statement(`Schemas['${schema}']`, `schemas['${schema}']`, index)),
  ].join('\n');
}

/**
 * Assigns each schema to its transform.
 * @param {string} library
 * @param {string} name
 * @param {string} [options] Further type arguments.
 */
const transformSchemas = (library, name, options = '') =>
  overSchemas(
    library,
    name,
    (schema, value, index) => `const result${index}: ${name}<${schema}${options}> = ${value};`,
  );

/**
 * Merges an override into large schemas, and assigns each schema with that override to the result.
 * @param {string} library
 * @param {string} name
 */
const mergeSchemas = (library, name) =>
  overSchemas(
    library,
    name,
    (schema, _, index) =>
      `declare const merged${index}: ${schema} & Override; const result${index}: ${name}<${schema}, Override> = merged${index};`,
    largeSchemas,
  ) + '\ntype Override = { id: number; cache: { etag: string }; _links: { self: { title: string } } };';

/**
 * @param {number} count
 * @param {(index: number) => string} write
 * @param {string} separator
 */
const repeat = (count, write, separator) => Array.from({ length: count }, (_, index) => write(index)).join(separator);

/**
 * Declarations of a `Subject` of a given size, and a `value` that reaches every part of it.
 * @type {{ what: string, usual: number, declare: (size: number) => string }[]}
 */
const subjects = [
  {
    what: 'keys',
    usual: 100,
    declare: (size) => `type Subject = { ${repeat(size, (index) => `key${index}: { id: ${index} }`, '; ')} };`,
  },
  {
    what: 'union members',
    usual: 20,
    declare: (size) =>
      `type Subject = ${repeat(size, (index) => `{ kind: ${index}; data: { id: ${index} } }`, ' | ')};`,
  },
  {
    what: 'depth',
    usual: 8,
    declare: (size) =>
      `type Subject = Level0; type Level${size} = string;
      ${repeat(size, (index) => `type Level${index} = { id: ${index}; next: Level${index + 1} };`, '\n')}`,
  },
];

/** @type {import('../workload.js').Workload[]} */
const growth = subjects.flatMap(({ what, usual, declare }) =>
  Object.entries({ 'usual size': usual, 'ten times': usual * 10 }).map(([label, size]) => ({
    name: `Deep transforms by ${what}, ${label}`,
    programs: {
      [ours]: `
        import type { DeepMerge, DeepNonNullable, DeepPartial, DeepReadonly, DeepRequired, DeepWritable } from '${ours}';
        ${declare(size)}
        declare const value: Subject;
        const partial: DeepPartial<Subject> = value;
        const required: DeepRequired<Subject> = value;
        const frozen: DeepReadonly<Subject> = value;
        const writable: DeepWritable<Subject> = value;
        const present: DeepNonNullable<Subject> = value;
        const merged: DeepMerge<Subject, ${what === 'union members' ? '{ data: {} }' : 'Subject'}> = value;`,
    },
  })),
);

/**
 * Works out every level of a transform of each large schema. One that takes no further argument admits the schema, and
 * any other is compared with a type that fits all data.
 * @param {string} name
 * @param {string} peer
 * @param {string} peerName
 * @param {string} [rest] Further type arguments.
 * @returns {import('../workload.js').Workload}
 */
function readLargeSchemas(name, peer, peerName, rest = '') {
  /** @param {string} library @param {string} type */
  const program = (library, type) =>
    overSchemas(
      library,
      type,
      (schema, value, index) =>
        rest
          ? `declare const result${index}: ${type}<${schema}${rest}>; result${index} satisfies Data;`
          : `${value} satisfies ${type}<${schema}>;`,
      largeSchemas,
    ) + '\ntype Data = { [key: string]: Data } | Data[] | string | number | bigint | boolean | null | undefined;';
  return {
    name: `${name} of eight large GitHub schemas`,
    target: 1,
    single: true,
    packages: [octokit],
    programs: { [ours]: program(ours, name), [peer]: program(peer, peerName) },
  };
}

export const timeTarget = 0.8;

/** @type {import('../workload.js').Workload[]} */
export default [
  {
    name: 'DeepPartial of each GitHub schema',
    target: 0.5,
    packages: [octokit],
    programs: {
      [ours]: transformSchemas(ours, 'DeepPartial'),
      'type-fest': transformSchemas('type-fest', 'PartialDeep', ', { recurseIntoArrays: true }'),
      'ts-essentials': transformSchemas('ts-essentials', 'DeepPartial'),
    },
  },
  {
    name: 'DeepReadonly of each GitHub schema',
    target: 0.5,
    packages: [octokit],
    programs: {
      [ours]: transformSchemas(ours, 'DeepReadonly'),
      'type-fest': transformSchemas('type-fest', 'ReadonlyDeep'),
      'ts-essentials': transformSchemas('ts-essentials', 'DeepReadonly'),
    },
  },
  {
    name: 'DeepMerge into eight large GitHub schemas',
    target: 1,
    packages: [octokit],
    programs: { [ours]: mergeSchemas(ours, 'DeepMerge'), 'type-fest': mergeSchemas('type-fest', 'MergeDeep') },
  },
  readLargeSchemas('DeepNullable', 'ts-essentials', 'DeepNullable'),
  readLargeSchemas('DeepSimplify', 'type-fest', 'SimplifyDeep'),
  readLargeSchemas('DeepConditionalPick', 'type-fest', 'ConditionalPickDeep', ', string'),
  readLargeSchemas('Schema', 'type-fest', 'Schema', ', boolean'),
  ...growth,
  ...bySize(
    'DeepRequired by tuple length',
    'DeepRequired, TupleOf',
    100,
    (size) => `export type First = DeepRequired<Partial<TupleOf<${size}, 1>>>[0];`,
  ),
];
