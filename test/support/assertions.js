import assert from 'node:assert/strict';
import { printDiagnostics } from '../../scripts/support/compilers.js';

/** Fails with the compiler's own words if a compilation has any error. */
export function assertCompiles({ diagnostics }) {
  assert.ok(diagnostics.length === 0, `${diagnostics.length} errors:\n${printDiagnostics(diagnostics.slice(0, 30))}`);
}

/** Source text of a predicate on two types, for generated programs. It does not depend on the package under test. */
export const identical =
  'type Identical<A, B> = (<G>() => G extends A ? 1 : 2) extends <G>() => G extends B ? 1 : 2 ? true : false;';
