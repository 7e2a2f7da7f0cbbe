import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { test } from 'node:test';
import { pathToFileURL } from 'node:url';
import { listFiles } from '../../scripts/support/files.js';
import { root } from '../../scripts/support/paths.js';
import { compare, refused, undocumented } from './compare.js';

const assertNone = (problems) => assert.ok(problems.length === 0, `${problems.length} found:\n${problems.join('\n')}`);

for (const path of listFiles('test/differential/families', /\.js$/)) {
  test(`${path} against type-fest`, async (context) => {
    const { default: family } = await import(pathToFileURL(join(root, path)));
    const { unlisted, stale } = await compare(family);
    await context.test('every difference is listed', () => assertNone(unlisted));
    await context.test('every listed difference holds', () => assertNone(stale));
    await context.test('every listed difference has a reason, and its type is on the page', () => {
      assertNone(family.differences.filter(({ reason }) => !reason).map(({ cases }) => cases[0][0]));
      assertNone(undocumented(family, readFileSync(join(root, family.page), 'utf8')));
    });
  });
}

test('the comparison notices each kind of fault', async () => {
  const family = {
    types: ['IsAny', 'IsNever'],
    pool: ['IsAny<any>', 'IsAny<1, 2>', 'IsAny<Violation>'],
    differences: [
      {
        reason: 'A Violation exists on our side only.',
        cases: [
          ['IsNever<Violation>', 'false', refused],
          ['IsNever<Violation[]>', 'true', refused],
          ['IsNever<[Violation]>', refused, refused],
          ['IsNever<never>', 'true', 'true'],
        ],
      },
    ],
  };
  const { unlisted, stale } = await compare(family);
  const uses = (problems) => problems.map((problem) => problem.split('\n')[0]);
  assert.deepEqual(uses(unlisted), ['IsAny<Violation>']);
  assert.deepEqual(uses(stale), ['IsNever<Violation[]>', 'IsNever<[Violation]>', 'IsNever<never>']);
  assert.deepEqual(undocumented(family, '## `IsAny`\n\nUnlike `IsNever`.'), ['IsNever']);
  assert.deepEqual(undocumented(family, '| `IsNever<T>` | differs |'), []);
});
