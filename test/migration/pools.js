// The types that the rows of the migration guide are tried on.
import { uses } from '../differential/compare.js';

export const declarations = `
  /** A type with each intersection of objects merged, at every depth, since no row promises how a result is spelled. */
  type Flat<T> = unknown extends T ? T
    : T extends string | number | boolean | bigint | symbol | Function | Date | RegExp | Error | URL ? T
    : T extends Map<infer K, infer V> ? Map<Flat<K>, Flat<V>>
    : T extends ReadonlyMap<infer K, infer V> ? ReadonlyMap<Flat<K>, Flat<V>>
    : T extends Set<infer V> ? Set<Flat<V>>
    : T extends ReadonlySet<infer V> ? ReadonlySet<Flat<V>>
    : T extends Promise<infer V> ? Promise<Flat<V>>
    : T extends PromiseLike<infer V> ? PromiseLike<Flat<V>>
    : { [K in keyof T]: Flat<T[K]> };
  /** Which of some types are assignable to a type. */
  type Fits<T, Values> = { [K in keyof Values]: [Values[K]] extends [T] ? true : false };
  type Order = { id: number; note?: string; readonly buyer: { name: string; phone?: string | null }; lines: { sku: string }[] };
  interface Account { readonly id: number; name: string; email?: string }
  interface Row { cell: 1 | undefined }
  declare class Vault { private secret: string; label: string; open(): void }
  declare const token: unique symbol;
`;

export const objects = [
  ...['{}', '{ a: 1 }', '{ a?: 1; b: 2 }', '{ readonly a: 1; b: string | undefined }', '{ a: null; 0: 1 }'],
  ...['Account', 'Order', '{ a: 1 } & { b?: 2 }'],
];
export const nested = [
  ...objects,
  ...[
    '{ a: { b: { c?: 1 | null } } }',
    '{ at: Date; run: () => void }',
    '{ a: { b: 1 } | null }',
    '{ a: 1 } | { b: 2 }',
  ],
  ...['Record<string, { a?: 1 }>', 'string'],
];
export const collections = [
  ...[
    '{ a: 1 }[]',
    'readonly { readonly a?: 1 }[]',
    '[{ a: 1 }, { b?: 2 }]',
    'Map<string, { a: 1 }>',
    'Set<{ a?: 1 }>',
  ],
  ...['Promise<{ a: 1 }>', '{ a: unknown }', '{ a: any }', '(1 | undefined)[]', 'any', 'unknown', 'never'],
];
export const tuples = [
  '[]',
  '[1]',
  "[1, 'a', true]",
  '[1, ...string[]]',
  '[...string[], 1]',
  '[1, ...2[], 3]',
  'string[]',
];
export const values = [
  ...[
    'any',
    'never',
    'unknown',
    'null',
    'undefined',
    'string',
    "'a'",
    '1',
    'true',
    'boolean',
    'symbol',
    'typeof token',
  ],
  ...['{}', '{ a: 1 }', '1 | null', "'a' | 'b'", '[1]'],
];
export const numbers = ['0', '1', '-1', '1.5', '-1.5', '1e-7', '1e21', '1e999', '-1e999', 'number'];

/** Every use of each of some types, which are separated by spaces, with one argument from each list. */
export const each = (types, ...argumentLists) => types.split(' ').flatMap((type) => uses(type, ...argumentLists));

/** For results that are written differently and mean the same: which of some types each use accepts. */
export const accepting = (results, candidates) => results.map((use) => `Fits<${use}, [${candidates.join(', ')}]>`);
