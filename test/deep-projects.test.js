import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { test } from 'node:test';
import { tsc } from '../scripts/support/compilers.js';
import { compile, createProject } from '../scripts/support/project.js';
import { assertCompiles, identical } from './support/assertions.js';

const prelude = `
  import type { DeepMerge, DeepNonNullable, DeepPartial, DeepReadonly, DeepRequired, DeepWritable } from 'type-lattice';
  ${identical}`;

/** Claims that each type is a leaf, and that a plain object is still none. */
const leaves = (...types) =>
  [
    ...types.map((type) => `true satisfies Identical<DeepPartial<${type}> | DeepWritable<${type}>, ${type}>;`),
    'true satisfies Identical<DeepPartial<{ a: { b: 1 }[] }>, { a?: { b?: 1 }[] }>;',
    'true satisfies Identical<DeepWritable<ReadonlyMap<1, { readonly b: 1 }>>, Map<1, { b: 1 }>>;',
  ].join('\n');

const projects = [
  {
    name: 'with ES2015 typings alone',
    compilers: ['5.4', '7.1'],
    options: { target: 'es6', lib: ['es6'], skipLibCheck: false },
    source: leaves('Date', 'RegExp', 'ArrayBuffer', 'DataView', 'Uint8Array', 'WeakMap<{}, 1>', 'WeakSet<{}>'),
  },
  {
    name: "with Node's typings and no DOM",
    options: { types: ['node'] },
    packages: ['@types/node'],
    source: leaves('Buffer', 'Blob', 'File', 'URL', "import('node:url').URL", "import('node:buffer').Blob"),
  },
  {
    name: "with Node's typings and the DOM's",
    options: { types: ['node'], lib: ['esnext', 'dom'] },
    packages: ['@types/node'],
    source: leaves('Blob', 'URL', 'Node', "import('node:url').URL", "import('node:buffer').File", 'Temporal.Instant'),
  },
  {
    name: "with globals of the user's own under the platform's names",
    source: `
      declare global { interface Node { id: number } var Node: { prototype: Node }; var URL: any; interface Blob {} }
      true satisfies Identical<DeepPartial<Node>, { id?: number }>;
      ${leaves()}`,
  },
  {
    name: 'with registered leaves, of which those that every object fits are ignored',
    compilers: ['5.4', '7.1'],
    source: `
      declare class Money { cents: number; add(other: Money): Money }
      declare class Matrix<T> { private cells: T[]; size: number }
      type Vector = readonly [number, number];
      type Point = { x: number };
      declare module 'type-lattice' {
        interface LeafRegistry { Money: Money; Matrix?: Matrix<unknown>; Vector: Vector }
        interface LeafRegistry { Any: any; Unknown: unknown; Empty: {}; Object: object; Bag: Record<string, unknown> }
      }
      ${leaves('Money', 'Matrix<Point>', 'Vector')}
      true satisfies Identical<DeepReadonly<[Money, Point], { leaf: Point }>, readonly [Money, Point]>;
      true satisfies Identical<DeepMerge<{ price: Point }, { price: Money }>['price'], Money>;`,
  },
  {
    name: 'without strictNullChecks',
    compilers: ['5.4', '7.1'],
    options: { strict: false },
    source: `
      ${leaves('Date', 'WeakMap<{}, 1>', 'unknown')}
      true satisfies Identical<DeepPartial<{ a?: { b: 1 } }>, { a?: { b?: 1 } }>;
      true satisfies Identical<DeepReadonly<{ a?: 1[] }>, { readonly a?: readonly 1[] }>;
      true satisfies Identical<DeepReadonly<[[1], 2]>, readonly [readonly [1], 2]>;
      true satisfies Identical<DeepRequired<{ a?: { b?: 1 } }>, { a: { b: 1 } }>;
      true satisfies Identical<DeepNonNullable<{ a: { b?: 1 } }>, { a: { b?: 1 } }>;
      true satisfies Identical<DeepMerge<{ a: { b: 1 } }, { a: { c: 2 } }>, { a: { b: 1; c: 2 } }>;
      export const loosen = <T>(value: T): DeepPartial<T> => value;`,
  },
  {
    name: 'on a type that is 500 levels deep',
    source: `
      ${Array.from({ length: 500 }, (_, level) => `type Level${level} = { next: Level${level + 1} };`).join('\n')}
      type Level500 = { end: 1 };
      declare const all: DeepRequired<DeepPartial<DeepWritable<DeepReadonly<DeepMerge<Level0, Level0>>>>>;
      const end = all${'.next'.repeat(500)}.end;
      true satisfies Identical<typeof end, 1>;`,
  },
];

for (const { name, compilers = ['7.1'], source, ...project } of projects) {
  for (const compiler of compilers) {
    test(`the deep transforms work ${name}, on TypeScript ${compiler}`, async () => {
      assertCompiles(await compile({ ...project, compiler, files: { 'main.ts': prelude + source } }));
    });
  }
}

test('inferred results are declared as plain types, or by their public names', async () => {
  const transforms = ['DeepPartial', 'DeepRequired', 'DeepReadonly', 'DeepWritable', 'DeepNonNullable'];
  const results = (subject) => [...transforms.map((name) => `${name}<${subject}>`), `DeepMerge<${subject}, { b: 2 }>`];
  const values = (subject) => results(subject).map((type) => `some<${type}>()`);
  const source = `
    declare function some<T>(): T;
    export const known = [${values('{ a: [{ b: 1 }, Map<1, Date[]>]; c: Set<1> & { d: 1 } }')}] as const;
    export const generic = <T>() => [${values('T')}] as const;
    export const nested = <T>() => [${values('{ a: T; b: T[]; c: [T, 1]; d: Map<1, T> }')}] as const;`;
  const options = { noEmit: false, declaration: true, emitDeclarationOnly: true };
  const folder = createProject({ files: { 'main.ts': prelude + source }, options });
  assertCompiles(await tsc(folder, '.', { compiler: '7.1' }));
  const declared = readFileSync(join(folder, 'main.d.ts'), 'utf8');
  assert.doesNotMatch(declared, /\bany\b|\binfer\b|\bextends\b/);
});
