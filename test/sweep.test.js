// A fixed sample of `npm run sweep`, as a guard against hangs. Each compile has a time-out and a cap on memory.
import assert from 'node:assert/strict';
import { test } from 'node:test';
import ts from 'typescript';
import { compileUses } from '../corpus/compile.js';
import { subjects } from '../corpus/subjects.js';
import { deepUses, laws, otherUses } from '../corpus/uses.js';
import { readDeclarations } from '../scripts/support/declarations.js';

const all = { ...deepUses, ...otherUses, ...laws };
const subject = (wanted) => subjects.find(({ name }) => name === wanted);

const sample = [
  ['DOM MouseEvent', '7.1', all],
  ['Node IncomingMessage', '7.1', all],
  ['react-select Props', '7.1', all],
  ['ESTree Node', '7.1', all],
  ['GitHub pull request', '7.1', all],
  ['MongoDB MongoClientOptions', '7.1', all],
  ['Chart.js ChartOptions', '7.1', all],
  ['ECharts EChartsOption', '7.1', all],
  // Some of its types are from imports that fail.
  ['DynamoDB client config', '7.1', all],
  ['DOM MouseEvent', '5.4', deepUses],
  ['Chart.js ChartOptions', '6.0', deepUses],
];

for (const [name, compiler, uses] of sample) {
  test(`${name} on TypeScript ${compiler}`, async () => {
    assert.deepEqual((await compileUses(subject(name), uses, compiler)).faults, []);
  });
}

test('a fault is reported under the name of its use', async () => {
  const uses = {
    right: all.DeepPartial,
    refused: "none<Faults<L.Get<X, 'no.such.path'>>>();",
    admitted: 'none<Admitted<X, L.Not<null>>>();',
  };
  const { faults } = await compileUses(subject('DOM RequestInit'), uses, '7.1');
  assert.deepEqual(
    faults.map((fault) => fault.split(':')[0]),
    ['refused', 'admitted'],
  );
});

/** The types of these topics that take their subject whole, or take no published object type. */
const walksNoShape =
  `Explicit Including NotAny StringExcept StringOtherThan WithRest OpenUnion OpenUnionInput Tagged UnwrapTagged
  GetTagMetadata InvariantOf SingleKeyObject`.split(/\s+/);

test('every export that walks a shape has a use', () => {
  const walks = ([name, declaration]) =>
    declaration.typeParameters &&
    !walksNoShape.includes(name) &&
    ts
      .getJSDocTags(declaration)
      .some(
        ({ tagName, comment }) =>
          tagName.text === 'category' && /^(Deep|Paths|JSON|Objects|Keys|Negation|Bounds|Exactness)$/.test(comment),
      );
  const walkers = [...readDeclarations().exported].filter(walks).map(([name]) => name);
  assert.ok(walkers.includes('Exact'));
  assert.deepEqual(
    walkers.filter((name) => !(name in all)),
    [],
  );
});
