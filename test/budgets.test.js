// Instantiation counts are repeatable, so they can be tested. `UPDATE_BUDGETS=1` sets each budget to today's count.
import assert from 'node:assert/strict';
import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { test } from 'node:test';
import { compileWorkload, growthPairs, loadWorkloads, ours } from '../bench/workload.js';
import { root } from '../scripts/support/paths.js';
import { assertCompiles } from './support/assertions.js';

const measured = [];
for (const workload of await loadWorkloads()) {
  const compilation = await compileWorkload(workload, ours, { compiler: '7.1' });
  measured.push({ name: workload.name, compilation, count: compilation.cost.instantiations });
}

const path = join(root, 'bench', 'budgets.json');
if (process.env.UPDATE_BUDGETS) {
  const counts = Object.fromEntries(measured.map(({ name, count }) => [name, count]));
  writeFileSync(path, `${JSON.stringify(counts, null, 2)}\n`);
}
const budgets = JSON.parse(readFileSync(path, 'utf8'));

test('each workload has a budget, and each budget a workload', () => {
  assert.deepEqual(Object.keys(budgets).sort(), measured.map(({ name }) => name).sort());
});

for (const { name, compilation, count } of measured) {
  test(`${name} is less than 10% over its budget`, () => {
    assertCompiles(compilation);
    assert.ok(
      count <= budgets[name] || count * 10 < budgets[name] * 11,
      `${count} instantiations, with a budget of ${budgets[name]}`,
    );
  });
}

for (const { name, usual, tenTimes } of growthPairs(measured)) {
  test(`${name} grows linearly, to within 10%`, () => {
    assert.ok(tenTimes.count <= usual.count * 11, `from ${usual.count} to ${tenTimes.count} instantiations`);
  });
}
