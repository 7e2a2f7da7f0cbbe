/** @typedef {{ passed: number, failed: number, output: string }} Tally */

/**
 * Counts the tests in a run of node:test with the spec reporter. A run that crashed, or had no test, has a failure.
 * @param {import('./run.js').Outcome} outcome
 * @returns {Tally}
 */
export function tallyTests({ ok, output }) {
  const [passed, failed] = ['pass', 'fail'].map((label) =>
    Number(new RegExp(`ℹ ${label} (\\d+)`).exec(output)?.[1] ?? 0),
  );
  if (ok && passed === 0) return { passed, failed: 1, output: 'No test ran.' };
  return { passed, failed: ok ? failed : Math.max(failed, 1), output: output.split('failing tests:').at(-1) ?? '' };
}
