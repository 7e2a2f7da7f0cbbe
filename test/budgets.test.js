// The compiler's counts of instantiations and of types are repeatable, so they can be tested.
// `BUDGETS=paths,deep` picks families of workloads, and `UPDATE_BUDGETS=1` sets their budgets to today's counts.
import assert from 'node:assert/strict';
import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { test } from 'node:test';
import { compileWorkload, growthPairs, loadFamilies, ours } from '../bench/workload.js';
import { listFiles } from '../scripts/support/files.js';
import { root } from '../scripts/support/paths.js';
import { assertCompiles } from './support/assertions.js';

const { BUDGETS, UPDATE_BUDGETS } = process.env;
const families = await loadFamilies();
const fileOf = (family) => `bench/budgets/${family}.json`;

/** Types are counted beyond those of an empty program, which would hide a small workload's growth. */
async function measure(workload) {
  const compilation = await compileWorkload(workload, ours, { compiler: '7.1' });
  const { instantiations, types } = compilation.cost;
  return { name: workload.name, compilation, counts: { instantiations, types: types - emptyProgram.cost.types } };
}
const emptyProgram = await compileWorkload({ programs: { [ours]: 'export {};' } }, ours, { compiler: '7.1' });

for (const { family, workloads } of families.filter(({ family }) => BUDGETS?.split(',').includes(family) ?? true)) {
  const measured = [];
  for (const workload of workloads) measured.push(await measure(workload));

  const path = join(root, fileOf(family));
  if (UPDATE_BUDGETS) {
    const lines = measured.map(({ name, counts }) => `  ${JSON.stringify(name)}: ${JSON.stringify(counts)}`);
    writeFileSync(path, `{\n${lines.join(',\n')}\n}\n`);
  }
  const budgets = JSON.parse(readFileSync(path, 'utf8'));

  test(`each workload of ${family} has a budget, and each budget a workload`, () => {
    assert.deepEqual(Object.keys(budgets).sort(), measured.map(({ name }) => name).sort());
  });

  for (const { name, compilation, counts } of measured) {
    test(`${name} is less than 10% over its budget`, () => {
      assertCompiles(compilation);
      for (const [figure, count] of Object.entries(counts)) {
        const budget = budgets[name][figure];
        assert.ok(count <= budget || count * 10 < budget * 11, `${count} ${figure}, with a budget of ${budget}`);
      }
    });
  }

  for (const { name, usual, tenTimes } of growthPairs(measured)) {
    test(`${name} grows linearly, to within 10%`, () => {
      const [small, large] = [usual, tenTimes].map(({ counts }) => counts.instantiations);
      assert.ok(large <= small * 11, `from ${small} to ${large} instantiations`);
    });
  }
}

test('each file of budgets has a family of workloads', () => {
  assert.deepEqual(listFiles('bench/budgets', /\.json$/), families.map(({ family }) => fileOf(family)).sort());
});
