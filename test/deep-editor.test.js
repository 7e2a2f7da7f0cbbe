import assert from 'node:assert/strict';
import { test } from 'node:test';
import { openInEditor } from './support/editor.js';

const prelude = `
  import type { DeepMerge, DeepNonNullable, DeepPartial, DeepReadonly, DeepRequired, DeepWritable } from 'type-lattice';
  interface Order {
    /** Who pays. */
    buyer: {
      /** As on the invoice. */
      name: string;
    };
  }
  type Line = { readonly qty?: 1 | null };
  type Basket = { lines: Line[]; span: [from: Date, to?: Line] };`;

const hovers = {
  'DeepPartial<Basket>':
    '{ lines?: { readonly qty?: 1 | null; }[]; span?: [from: Date, to?: { readonly qty?: 1 | null; }]; }',
  'DeepRequired<Basket>':
    '{ lines: { readonly qty: 1 | null; }[]; span: [from: Date, to: { readonly qty: 1 | null; }]; }',
  'DeepReadonly<Basket>':
    '{ readonly lines: readonly { readonly qty?: 1 | null; }[]; readonly span: readonly [from: Date, to?: { readonly qty?: 1 | null; }]; }',
  'DeepWritable<Basket>': '{ lines: { qty?: 1 | null; }[]; span: [from: Date, to?: { qty?: 1 | null; }]; }',
  'DeepNonNullable<Basket>': '{ lines: { readonly qty?: 1; }[]; span: [from: Date, to?: { readonly qty?: 1; }]; }',
  'DeepMerge<Order, { buyer: { vat: 1 } }>': '{ buyer: { name: string; vat: 1; }; }',
  'DeepPartial<Map<1, Set<Line>> | null>': 'Map<1, Set<{ readonly qty?: 1 | null; }>> | null',
};

const documented = [
  ...['DeepPartial', 'DeepRequired', 'DeepReadonly', 'DeepWritable', 'DeepNonNullable'].map((name) => `${name}<Order>`),
  'DeepMerge<Order, { buyer: { name: "Ada" } }>',
  'DeepMerge<{ buyer: { vat: 1 } }, Order>',
];

const source = [
  prelude,
  ...Object.keys(hovers).map((type, index) => `type Hover${index} = ${type};`),
  ...documented.map((type, index) => `declare const value${index}: ${type}; value${index}.buyer!.name;`),
  'type Typing = DeepPartial<Order, { /* options */ }>;',
].join('\n');

const editor = openInEditor({ files: { 'main.ts': source }, options: { exactOptionalPropertyTypes: true } });

/** The hover of the last character of a piece of the source. */
const hoverAtEndOf = (text) => editor.hover('main.ts', source.indexOf(text) + text.length - 1);

Object.entries(hovers).forEach(([type, expected], index) => {
  test(`${type} hovers as a plain type`, () => {
    const shown = hoverAtEndOf(`type Hover${index}`).text;
    assert.equal(shown.replace(/\s+/g, ' '), `type Hover${index} = ${expected}`);
  });
});

documented.forEach((type, index) => {
  test(`doc comments survive ${type}`, () => {
    const comment = (access) => hoverAtEndOf(`value${index}${access}`).comment;
    assert.equal(comment('.buyer'), 'Who pays.');
    assert.equal(comment('.buyer!.name'), 'As on the invoice.');
  });
});

test('the option is completed', () => {
  assert.deepEqual(editor.completions('main.ts', source.indexOf('/* options */')), ['leaf']);
});
