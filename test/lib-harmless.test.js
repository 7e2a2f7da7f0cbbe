// The rules change the outcome of no probe, beyond what they are for and the limits in docs/lib.md.
// `LIB_MATRIX=all` runs every compiler, `lib` and host in place of the sample, and `LIB_MATRIX=7.1` those of one compiler.

import assert from 'node:assert/strict';
import { test } from 'node:test';
import { compilers } from '../scripts/support/compilers.js';
import { compile } from '../scripts/support/project.js';
import callProbes from './lib/call-probes.js';
import lookupProbes from './lib/lookup-probes.js';
import { prelude, product } from './lib/probe.js';
import { rules } from './lib/rules.js';

const probes = [...lookupProbes, ...callProbes];
const needs = [...new Set(probes.flatMap((probe) => probe.needs ?? []))];
const lines = [...probes.map(({ code }) => code), ...needs.map((type) => `type Needed = ${type}`)];
const source = `${lines.map((line) => `{ ${line} }`).join('\n')}\n${prelude}\nexport {};`;

const hosts = {
  'no host': { libs: [], types: [] },
  DOM: { libs: ['dom', 'dom.iterable'], types: [] },
  Node: { libs: [], types: ['node'] },
  'DOM and Node': { libs: ['dom', 'dom.iterable'], types: ['node'] },
};
const newestYear = { 5.4: 2023, 5.9: 2024, '6.0': 2025, 7.1: 2026 };

const sample = [
  { compiler: '7.1', lib: 'esnext', host: 'DOM', eachAlone: true },
  { compiler: '7.1', lib: 'es2015', host: 'no host' },
  { compiler: '7.1', lib: 'es2020', host: 'Node' },
  { compiler: '7.1', lib: 'es2025', host: 'DOM and Node' },
  { compiler: '5.4', lib: 'es2016', host: 'DOM' },
];

/** Every `lib` with every host. The rules are tried one by one at both ends. */
function matrixOf(compiler) {
  const years = Array.from({ length: newestYear[compiler] - 2014 }, (_, index) => `es${2015 + index}`);
  return product([...years, 'esnext'], Object.keys(hosts)).map(([lib, host]) => {
    const eachAlone = (lib === 'es2015' && host === 'no host') || (lib === 'esnext' && host === 'DOM and Node');
    return { compiler, lib, host, eachAlone };
  });
}

function chosenSettings(choice) {
  if (!choice) return sample;
  assert.ok(
    choice === 'all' || compilers.includes(choice),
    `LIB_MATRIX takes "all" or one of ${compilers.join(', ')}.`,
  );
  return (choice === 'all' ? compilers : [choice]).flatMap(matrixOf);
}

/** The outcome of each line, with the given rules on. */
async function outcomes({ compiler, lib, host }, turnedOn) {
  const { libs, types } = hosts[host];
  const { diagnostics } = await compile({
    files: { 'probes.ts': source },
    options: {
      ...{ target: 'es2015', lib: [lib, ...libs], noErrorTruncation: true },
      types: [...types, ...turnedOn.map((rule) => `type-lattice/lib/${rule}`)],
    },
    packages: types.map((name) => `@types/${name}`),
    compiler,
  });
  assert.deepEqual(
    diagnostics.filter(({ file, line }) => file !== 'probes.ts' || line > lines.length),
    [],
  );
  return lines.map((_, index) =>
    outcomeOf(
      probes[index],
      diagnostics.filter(({ line }) => line === index + 1),
    ),
  );
}

function outcomeOf(probe, errors) {
  if (errors.length === 0) return 'accepted';
  const printed =
    probe?.prints && errors.length === 1 && /^Type '\{ printed: (.*); \}' does not/.exec(errors[0].message);
  // The order of a union depends on what the compiler met first.
  return printed
    ? printed[1].replace(/[\w"]+(?: \| [\w"]+)+/g, (union) => union.split(' | ').sort().join(' | '))
    : 'refused';
}

function assertHarmless(plain, ruled, turnedOn) {
  const faults = probes.flatMap((probe, index) => {
    if (probe.needs && plain[probes.length + needs.indexOf(probe.needs)] === 'refused') return [];
    const expected = turnedOn.includes(probe.rule) ? probe.becomes : plain[index];
    return ruled[index] === expected ? [] : [`${probe.code}\n  is ${ruled[index]}, not ${expected}`];
  });
  assert.ok(faults.length === 0, `${faults.length} of ${probes.length} probes:\n${faults.slice(0, 40).join('\n')}`);
}

for (const setting of chosenSettings(process.env.LIB_MATRIX)) {
  test(`TypeScript ${setting.compiler}, ${setting.lib}, ${setting.host}`, async (context) => {
    const plain = await outcomes(setting, []);
    for (const turnedOn of [rules, ...(setting.eachAlone ? rules.map((rule) => [rule]) : [])]) {
      await context.test(turnedOn === rules ? 'all rules' : `${turnedOn} alone`, async () =>
        assertHarmless(plain, await outcomes(setting, turnedOn), turnedOn),
      );
    }
  });
}

test('the probes are sound', async () => {
  const plain = await outcomes(sample[0], []);
  const where = (test) => probes.filter((probe, index) => test(probe, plain[index])).map(({ code }) => code);
  assert.deepEqual(new Set(plain.slice(probes.length)), new Set(['accepted']), 'every need can be met');
  assert.ok(where((_, outcome) => outcome === 'accepted').length > probes.length / 4, 'many are right code');
  assert.ok(where((_, outcome) => outcome === 'refused').length > probes.length / 4, 'many are wrong code');
  assert.deepEqual(
    where((probe, outcome) => probe.prints && outcome === 'accepted'),
    [],
    'each type is printed',
  );
  const unchanged = where((probe, outcome) => probe.becomes === outcome && !probe.onlyBefore);
  assert.deepEqual(unchanged, [], 'each listed change is one');
});
