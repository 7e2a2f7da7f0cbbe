import assert from 'node:assert/strict';
import { test } from 'node:test';
import { mustRun } from '../scripts/support/run.js';

test("the demo prints the compiler's words for each refused line", async () => {
  const output = await mustRun(process.execPath, ['scripts/demo.js']);
  assert.match(output, /publish\(order\.customer\);\s+TS2345: .*Violation<"unexpected key", "zip">/);
  assert.match(output, /request\(misspelt\);\s+TS2345: .*Violation<"unexpected key", "header">/);
  assert.equal(output.match(/^ {2}TS\d+: /gm).length, 14);
});
