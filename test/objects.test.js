import { test } from 'node:test';
import { compile } from '../scripts/support/project.js';
import { assertCompiles, identical } from './support/assertions.js';

const keyed = [
  ...['Except', 'DistributedOmit', 'DistributedPick', 'SetOptional', 'SetRequired', 'SetReadonly', 'SetNonNullable'],
  ...['Writable', 'RequireAtLeastOne', 'RequireExactlyOne', 'RequireAllOrNone', 'ConditionalPick'],
  ...['RequireOneOrNone', 'ConditionalExcept'],
];
const results = [
  ...keyed.map((name) => `${name}<T, Key>`),
  'Merge<T, Record<Key, 1>>',
  'Spread<T, Partial<Record<Key, 1>>>',
  'RenameKeys<T, { c: Key }>',
  'SetFieldType<T, Key, 1>',
  'AllUnionFields<T | Record<Key, 1>>',
  'UnionToTuple<Key>',
  'Entries<Pick<T, Key>>',
  'ReadonlyKeysOf<Pick<T, Key>>',
  "UnwrapTagged<Lattice.Tagged<Key, 'Checked'>>",
  'Mixed<[new () => T, new () => Record<Key, unknown>]>',
];

/** Exports each result with no annotation: fully known, with only the keys unknown, and with only the type unknown. */
const library = results.map(
  (result, index) => `
    declare function make${index}<T extends Model, Key extends 'a' | 'b'>(value: T, key: Key): Lattice.${result};
    export const known${index} = make${index}(model, 'a');
    export const byKey${index} = <Key extends 'a' | 'b'>(key: Key) => make${index}(model, key);
    export const byType${index} = <T extends Model>(value: T) => make${index}(value, 'a');`,
);

for (const compiler of ['5.4', '7.1']) {
  test(`the object helpers can be written into a library's declarations on ${compiler}`, async () => {
    const source = `
      import type * as Lattice from 'type-lattice';
      type Model = { a: 1; b?: 2; c: 3 };
      declare const model: Model;
      declare const marked: Lattice.EmptyObject & Lattice.Tagged<Model, 'Checked'>;
      export const copy = { ...marked };
      ${library.join('\n')}`;
    const options = { declaration: true, noEmit: false, outDir: 'out' };
    assertCompiles(await compile({ compiler, options, files: { 'library.ts': source } }));
  });
}

/** Without `strictNullChecks`, `unknown` is assignable to a type that requires nothing, and `void` is not a `{}`. */
const withoutStrictChecks = [
  ['OptionalKeysOf<{ a: 1; b?: 2 }>', "'b'"],
  ['RequiredKeysOf<{ a: 1; b?: 2 }>', "'a'"],
  ['OptionalKeysOf<{ a?: 1 }>', "'a'"],
  ['RequiredKeysOf<{ a?: 1 }>', 'never'],
  ['RequiredKeysOf<any>', 'PropertyKey'],
  ['ReadonlyKeysOf<{ readonly a?: 1; b?: 2 }>', "'a'"],
  ['WritableKeysOf<{ readonly a?: 1; b?: 2 }>', "'b'"],
  ['WritableKeysOf<any>', 'PropertyKey'],
  ["DeepMerge<{ a: 1 }, { a?: 2 }>['a']", '1 | 2'],
  ['Merge<{ a: 1 }, { a?: 2 }>', '{ a?: 2 }'],
  ['Merge<{ a?: 1 }, { a: 2 }>', '{ a: 2 }'],
  ['Entries<{ a?: 1 }>', "['a', 1][]"],
  ['ConditionalPick<{ a: never; b: { c: 1 } }, { c?: 1 }>', '{ b: { c: 1 } }'],
  ['SetOptional<{ (this: { a?: 1 }): 2; b: 3 }, never>', '((this: { a?: 1 }) => 2) & { b: 3 }'],
  ['UnionToIntersection<{ a: 1 } | { b: 2 }>', '{ a: 1 } & { b: 2 }'],
  ['Promisable<void>', 'void | PromiseLike<void>'],
  ['ValueOf<{ a: unknown }>', 'unknown'],
  ['Spread<{ a: 1; b: 1 }, { a?: 2 }>', '{ a: 1 | 2; b: 1 }'],
  ['AllUnionFields<{ a?: 1 } | { b?: 2 }>', '{ a?: 1; b?: 2 }'],
  ['IsEmptyObject<{}>', 'true'],
  ['IsEmptyObject<{ a?: 1 }>', 'false'],
  ["UnionToTuple<{ a?: 1 } | { b?: 2 }>['length']", '2'],
];

for (const compiler of ['5.4', '7.1']) {
  test(`the helpers that lean on variance or on \`?\` hold without strict checks on ${compiler}`, async () => {
    const claims = withoutStrictChecks.map(([use, result]) => `true satisfies Identical<Lattice.${use}, ${result}>;`);
    const source = [`import type * as Lattice from 'type-lattice';`, identical, ...claims].join('\n');
    assertCompiles(await compile({ compiler, options: { strict: false }, files: { 'loose.ts': source } }));
  });
}
