import assert from 'node:assert/strict';
import { join } from 'node:path';
import { test } from 'node:test';
import ts from 'typescript';
import { createProject, defaultOptions } from '../scripts/support/project.js';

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

const file = join(createProject({ files: { 'main.ts': source } }), 'main.ts');
const { options } = ts.convertCompilerOptionsFromJson({ ...defaultOptions, exactOptionalPropertyTypes: true }, '.');
const service = ts.createLanguageService({
  readFile: ts.sys.readFile,
  fileExists: ts.sys.fileExists,
  getCurrentDirectory: ts.sys.getCurrentDirectory,
  getCompilationSettings: () => options,
  getDefaultLibFileName: ts.getDefaultLibFilePath,
  getScriptFileNames: () => [file],
  getScriptVersion: () => '',
  getScriptSnapshot: (name) => ts.ScriptSnapshot.fromString(ts.sys.readFile(name) ?? ''),
});

/** The hover of the last character of a piece of the source. */
const hoverAtEndOf = (text) => service.getQuickInfoAtPosition(file, source.indexOf(text) + text.length - 1);

Object.entries(hovers).forEach(([type, expected], index) => {
  test(`${type} hovers as a plain type`, () => {
    const shown = ts.displayPartsToString(hoverAtEndOf(`type Hover${index}`).displayParts);
    assert.equal(shown.replace(/\s+/g, ' '), `type Hover${index} = ${expected}`);
  });
});

documented.forEach((type, index) => {
  test(`doc comments survive ${type}`, () => {
    const comment = (access) => ts.displayPartsToString(hoverAtEndOf(`value${index}${access}`).documentation);
    assert.equal(comment('.buyer'), 'Who pays.');
    assert.equal(comment('.buyer!.name'), 'As on the invoice.');
  });
});

test('the option is completed', () => {
  const { entries } = service.getCompletionsAtPosition(file, source.indexOf('/* options */'), {});
  assert.deepEqual(
    entries.map(({ name }) => name),
    ['leaf'],
  );
});
