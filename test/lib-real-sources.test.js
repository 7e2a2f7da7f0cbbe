import assert from 'node:assert/strict';
import { test } from 'node:test';
import { realPackages, realSources } from '../bench/real-sources.js';
import { compile } from '../scripts/support/project.js';

/** Every error that the rules add, by package and by the rule that causes it. Each is a use of what was an `any`. */
const accounted = {
  rxjs: {},
  zod: {
    'json-parse': [
      // Reads `alg` from the parsed header of a token.
      'v3/types.ts:712',
      'v3/types.ts:713',
      'v4/core/schemas.ts:1226',
      'v4/core/schemas.ts:1227',
      'v4/core/schemas.ts:1228',
      // Takes a clone made by `JSON.parse(JSON.stringify(value))` for the value's type.
      'v4/classic/from-json-schema.ts:926',
      'v4/core/to-json-schema.ts:754',
    ],
    // Takes the reason of a rejection for a `ZodError`.
    'promise-rejection': ['v3/types.ts:3873', 'v3/types.ts:3880'],
  },
};

async function errorsOf(name, entries) {
  const { diagnostics, cost } = await compile({ ...realSources(name, entries), compiler: '7.1' });
  return { places: diagnostics.map(({ file, line }) => `${file}:${line}`).sort(), cost };
}

for (const name of realPackages) {
  test(`the sources of ${name}`, async (context) => {
    const plain = await errorsOf(name, []);
    const fixed = await errorsOf(name, ['type-lattice/lib']);

    await context.test('gain only the errors accounted for, and lose none', () => {
      assert.deepEqual(fixed.places, [...plain.places, ...Object.values(accounted[name]).flat()].sort());
    });
    await context.test('need under 3% more instantiations', () => {
      const ratio = fixed.cost.instantiations / plain.cost.instantiations;
      assert.ok(ratio > 1 && ratio < 1.03, `the ratio is ${ratio}`);
    });
    for (const [rule, places] of Object.entries(accounted[name])) {
      await context.test(`get their share of them from ${rule} alone`, async () => {
        const alone = await errorsOf(name, [`type-lattice/lib/${rule}`]);
        assert.deepEqual(alone.places, [...plain.places, ...places].sort());
      });
    }
  });
}
