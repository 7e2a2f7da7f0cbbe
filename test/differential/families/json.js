import { refused, uses } from '../compare.js';

const values = [
  ...['any', 'null', 'string', "'a' | 1", 'boolean', 'Level', 'Branded<string>', '1e999', 'Date', 'Date | null', '{}'],
  ...['String', 'Number', 'Boolean', 'Promise<1>', 'WeakMap<object, 1>', 'Uint8Array', 'Order', 'Account', 'Tree'],
  ...['[]', 'readonly [1, Date]', '[1, ...Date[]]', 'readonly Date[]', '[1, undefined, () => 1, symbol]', 'unknown[]'],
  ...['Record<string, Date>', 'Record<number, 1 | undefined>', 'Record<string, unknown>', 'Record<string, never>'],
  ...['{ readonly a: 1; readonly b?: Date }', '{ a: 1 | undefined }', '{ a?: undefined }', '{ a?: unknown }'],
  ...['{ a: never }', '{ [token]: 1; 1: 2 }', '{ a: 1 } & { b: Date }', '{ a: Date } | { b: 1 }', '{ toJSON: 1 }'],
  ...['{ toJSON(): { at: Date } }', '{ name: string; message: string }', 'undefined', 'symbol', '() => 1'],
];
const candidates = [
  '1',
  'undefined',
  'Date',
  'readonly [1]',
  '{ a?: 1 }',
  '{ a: 1 | undefined }',
  'Order',
  '{ a: 1[] }',
];
const bigint = "Violation<'JSON.stringify throws on a bigint', bigint>";

/** @type {import('../compare.js').Family} */
export default {
  types: ['Jsonify', 'JsonValue', 'JsonObject', 'JsonArray', 'JsonPrimitive', 'EmptyObject'],
  page: 'docs/json.md',
  declarations: `
    enum Level { Low, High }
    declare const token: unique symbol;
    type Branded<T> = T & { readonly brand: 'Branded' };
    interface Order { id: number; placedAt: Date; note?: string; total(): number }
    declare class Account { readonly id: number; private secret: string; close(): void }
    interface Tree { at: Date; children: Tree[]; parent?: Tree }
    type Expression = Date | ['not', Expression];
    type JsonExpression = string | ['not', JsonExpression];
  `,
  pool: [
    ...['JsonValue', 'JsonObject', 'JsonArray', 'JsonPrimitive'].flatMap((name) => [
      name,
      `keyof ${name}`,
      ...candidates.map((type) => `[${type}] extends [${name}] ? true : false`),
    ]),
    ...uses('Jsonify', ['never', 'unknown', 'void', 'object', 'string | undefined', 'number | bigint']),
    ...values.flatMap((type) => uses('Jsonify', [type, `(${type})[]`, `{ value: ${type}; other: 1 }`])),
  ],
  differences: [
    {
      reason: '`JSON.stringify` throws on a bigint, and `never` would let that pass in silence.',
      cases: [
        ['Jsonify<bigint>', bigint, 'never'],
        ['Jsonify<{ a: bigint }>', `{ a: ${bigint} }`, '{ a: never }'],
        ['Jsonify<BigInt64Array>', `Record<string, ${bigint}>`, 'Record<string, number>'],
      ],
    },
    {
      reason: 'A property is there exactly when its value is written.',
      cases: [
        ['Jsonify<{ a: 1 | (() => 1) }>', '{ a?: 1 }', '{}'],
        ['Jsonify<{ a: unknown }>', '{ a?: JsonValue }', '{ a: JsonValue }'],
        ['Jsonify<{ a: object }>', '{ a: {} }', '{}'],
        ['Jsonify<{ a: void }>', '{}', '{ a?: undefined }'],
        ['Jsonify<{ a: { toJSON(): undefined } }>', '{}', '{ a: never }'],
        [
          'Jsonify<{ [key: string]: Date | 1; a: 1 }>',
          '{ [key: string]: string | 1; a: 1 }',
          'Record<string, string | 1>',
        ],
        ['Jsonify<new () => Date>', 'never', '{}'],
      ],
    },
    {
      reason: '`toJSON` is called with a key, if it is there, and once.',
      cases: [
        ['Jsonify<{ toJSON(key: string): 1 }>', '1', '{}'],
        ['Jsonify<{ toJSON?(): 1; a: 2 }>', '1 | { a: 2 }', '{ a: 2 }'],
        ['Jsonify<{ toJSON(): Date }>', '{}', 'string'],
      ],
    },
    {
      reason: 'Accessors and hidden properties of built-in objects are not written, and the fields of a subclass are.',
      cases: [
        ['Jsonify<ReadonlyMap<1, 1>>', 'EmptyObject', '{ readonly size: number }'],
        ['Jsonify<ArrayBuffer>', 'EmptyObject', '{ readonly byteLength: number }'],
        ["'source' extends keyof Jsonify<RegExp> ? true : false", 'false', 'true'],
        ['Jsonify<Set<1> & { limit: 1 }>', '{ limit: 1 }', 'EmptyObject'],
        ["Jsonify<Error>['message']", 'string | undefined', 'string'],
      ],
    },
    {
      reason: 'Each library has its own `EmptyObject`.',
      cases: [['Jsonify<Map<1, 1>>', 'EmptyObject', 'EmptyObject']],
    },
    {
      reason: 'JSON is left as it is.',
      cases: [['readonly 1[] extends Jsonify<JsonValue> ? true : false', 'true', 'false']],
    },
    {
      reason: 'A list keeps its shape.',
      cases: [
        ['Jsonify<[1, 2?]>', '[1, (2 | null)?]', '[1, ...(2 | null)[]]'],
        ['Jsonify<[...Date[], 1]>', '[...string[], 1]', '(string | 1)[]'],
        ['Jsonify<[1 | undefined]>', '[1 | null]', '[1]'],
        ['Jsonify<never[]>', 'never[]', 'null[]'],
        ['Jsonify<Expression>', 'JsonExpression', refused],
      ],
    },
  ],
};
