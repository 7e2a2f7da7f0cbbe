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
  },
  immer: {},
  // Fills a bare `new Map()`, and takes it for a map of its own keys and values.
  mobx: { 'map-constructor': ['types/observablemap.ts:456'] },
  '@tanstack/query-core': {},
  '@supabase/auth-js': {
    'json-parse': [
      // Takes the parsed parts of a token for a header and a payload.
      'lib/helpers.ts:211',
      // Takes a clone made by `JSON.parse(JSON.stringify(value))` for the value's type.
      'lib/helpers.ts:475',
    ],
  },
};

/**
 * The most instantiations that the rules may add, where that is not 3%. These sources need few of their own, since
 * their check time goes elsewhere, and the first two implement `Map` and `Set`.
 */
const allowances = { immer: 2100, mobx: 3900, '@tanstack/query-core': 1650, '@supabase/auth-js': 1250 };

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
    await context.test('need few more instantiations', () => {
      const added = fixed.cost.instantiations - plain.cost.instantiations;
      const allowed = allowances[name] ?? plain.cost.instantiations * 0.03;
      assert.ok(added > 0 && added < allowed, `${added} more, and ${allowed} are allowed`);
    });
    for (const [rule, places] of Object.entries(accounted[name])) {
      await context.test(`get their share of them from ${rule} alone`, async () => {
        const alone = await errorsOf(name, [`type-lattice/lib/${rule}`]);
        assert.deepEqual(alone.places, [...plain.places, ...places].sort());
      });
    }
  });
}
