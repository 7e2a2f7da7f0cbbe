// TsConfigJson against the lists of options that the compilers themselves hold.
import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { join } from 'node:path';
import { test } from 'node:test';
import { compilers } from '../scripts/support/compilers.js';
import { root } from '../scripts/support/paths.js';
import { compile } from '../scripts/support/project.js';
import { assertCompiles, identical } from './support/assertions.js';
import { checkLiterals } from './support/literals.js';

/** An option is `{ section, name, kind, isList, choices }`, where the kind and the choices are those of one element. */
function optionsInTables(ts) {
  const tables = {
    compilerOptions: ts.optionDeclarations.filter(({ category }) => category?.message !== 'Command-line Options'),
    watchOptions: ts.optionsForWatch,
    typeAcquisition: ts.typeAcquisitionDeclarations,
  };
  return Object.entries(tables).flatMap(([section, table]) =>
    table.map(({ name, type, element = { type } }) => ({
      section,
      name,
      isList: type === 'list',
      ...(typeof element.type === 'string' ? { kind: element.type } : { choices: [...element.type.keys()] }),
    })),
  );
}

const schema = JSON.parse(readFileSync(join(root, 'node_modules/typescript-7.1/schemas/tsconfig.schema.json'), 'utf8'));

/** TypeScript 7 has no table that a program can read, and ships a schema made from its own. */
function optionsInSchema() {
  return Object.entries(schema.definitions).flatMap(([section, { properties }]) =>
    Object.entries(properties).map(([name, { anyOf }]) => {
      const element = anyOf[0].items ?? anyOf[0];
      const choices = element.anyOf?.[0].enum;
      return { section, name, isList: 'items' in anyOf[0], ...(choices ? { choices } : { kind: element.type }) };
    }),
  );
}

const require = createRequire(import.meta.url);
const optionsOf = (compiler) =>
  compiler === '7.1'
    ? optionsInSchema()
    : optionsInTables(require(compiler === '6.0' ? 'typescript' : `typescript-${compiler}`));
const known = new Map(compilers.map((compiler) => [compiler, optionsOf(compiler)]));

const samples = { boolean: [true, false], string: ['text'], number: [1], object: [{}] };
// The tables call it a string, and the compiler then looks at its value.
const versions = { ignoreDeprecations: ['5.0', '6.0'] };

for (const [compiler, options] of known) {
  test(`each option of TypeScript ${compiler} takes its values and no others`, async () => {
    assert.ok(options.length > 100);
    const cases = options.flatMap(({ section, name, kind, isList, choices }) => {
      const shaped = (value) => (isList ? [value] : value);
      const valid = choices ?? versions[name] ?? samples[kind];
      const invalid = [shaped(kind === 'string' ? 1 : 'unheard-of'), isList ? valid[0] : [valid[0]]];
      const config = (value) => ({ [section]: { [name]: value } });
      return [
        ...[...valid.map(shaped), null].map((value) => ({ config: config(value), isValid: true })),
        ...invalid.map((value) => ({ config: config(value), isValid: false })),
      ];
    });
    const entry = { type: 'TsConfigJson', from: 'type-lattice/tsconfig-json', compiler };
    const errors = await checkLiterals(
      cases.map(({ config }) => config),
      entry,
    );
    assert.deepEqual(
      cases.filter(({ isValid }, index) => isValid === Boolean(errors[index])),
      [],
    );
  });
}

test('there is no field, option or value that no compiler knows', async () => {
  const all = [...known.values()].flat();
  const union = (names) => [...new Set(names)].map((name) => `'${name}'`).join(' | ');
  const sections = [...new Set(all.map(({ section }) => section))];
  const claims = [
    ['keyof TsConfigJson', union([...Object.keys(schema.properties), ...sections])],
    ...sections.map((section) => [
      `keyof Section<'${section}'>`,
      union(all.filter((option) => option.section === section).map(({ name }) => name)),
    ]),
    ...all
      .filter(({ choices }) => choices)
      .map(({ section, name, isList }) => [
        `Lowercase<NonNullable<Section<'${section}'>['${name}']>${isList ? '[number]' : ''}>`,
        union(all.filter((option) => option.name === name).flatMap(({ choices }) => choices)),
      ]),
  ];
  const source = `import type { TsConfigJson } from 'type-lattice/tsconfig-json';
    ${identical}
    type Section<Name extends keyof TsConfigJson> = NonNullable<TsConfigJson[Name]>;
    ${claims.map(([ours, theirs]) => `true satisfies Identical<${ours}, ${theirs}> extends true ? true : [Exclude<${ours}, ${theirs}>];`).join('\n')}`;
  assertCompiles(await compile({ files: { 'claims.ts': source }, compiler: '7.1' }));
});
