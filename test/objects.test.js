import { test } from 'node:test';
import { compile } from '../scripts/support/project.js';
import { assertCompiles } from './support/assertions.js';

const keyed = [
  ...['Except', 'DistributedOmit', 'DistributedPick', 'SetOptional', 'SetRequired', 'SetReadonly', 'SetNonNullable'],
  ...['Writable', 'RequireAtLeastOne', 'RequireExactlyOne', 'RequireAllOrNone', 'ConditionalPick'],
];
const results = [
  ...keyed.map((name) => `${name}<T, Key>`),
  'Merge<T, Record<Key, 1>>',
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

test('the helpers that lean on variance or on `?` hold without strict checks', async () => {
  const source = `
    import type { OptionalKeysOf, RequiredKeysOf, UnionToIntersection } from 'type-lattice';
    const optional: OptionalKeysOf<{ a: 1; b?: 2 }> = 'b';
    // @ts-expect-error b is optional
    const required: RequiredKeysOf<{ a: 1; b?: 2 }> = 'b';
    // @ts-expect-error b is missing
    const both: UnionToIntersection<{ a: 1 } | { b: 2 }> = { a: 1 };`;
  assertCompiles(await compile({ compiler: '7.1', options: { strict: false }, files: { 'loose.ts': source } }));
});
