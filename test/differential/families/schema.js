import { uses } from '../compare.js';

const values = [
  ...[
    'any',
    'unknown',
    'null',
    'string',
    "'a' | 1",
    'Date',
    'RegExp',
    '() => 1',
    'Map<1, { a: 1 }>',
    'Set<1>',
    'Promise<1>',
  ],
  ...[
    '1[]',
    'readonly { a: 1 }[]',
    '[1, { a: 1 }]',
    '[1, 2?]',
    '[1, ...{ a: 1 }[]]',
    'Record<string, { a: 1 }>',
    'Tree',
  ],
  ...['{ readonly a: 1; b?: { c: 1 } }', '{ a: 1 } | null', '{ a: 1 } | { b: 1 }', '{ a: 1 } & { b: 1 }', '{}'],
];
const shapes = values.flatMap((type) => [type, `{ value: ${type}; other?: ${type} }`]);
const candidates = ['1', 'undefined', '1n', 'symbol', 'Date', '() => 1', 'Map<1, Date>', 'Uint8Array', 'Error', 'Tree'];

/** @type {import('../compare.js').Family} */
export default {
  types: ['Schema', 'Jsonifiable', 'StructuredCloneable'],
  page: 'docs/deep.md',
  declarations: 'interface Tree { at: Date; children: Tree[] }',
  pool: [
    ...uses('Schema', shapes, ['boolean', 'boolean, { recurseIntoArrays: false }']),
    ...['Jsonifiable', 'StructuredCloneable'].flatMap((name) =>
      candidates
        .flatMap((type) => [type, `(${type})[]`, `{ a: ${type} }`])
        .map((type) => `[${type}] extends [${name}] ? true : false`),
    ),
  ],
  differences: [
    { reason: 'A type with no value has no shape.', cases: [['Schema<never, 0>', 'never', '0']] },
    { reason: 'Binary data is a leaf.', cases: [['Schema<Uint8Array, 0> extends 0 ? true : false', 'true', 'false']] },
  ],
};
