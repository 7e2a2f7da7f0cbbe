// Prints what `type-lattice/lib` adds to the check time of real packages. It needs a build, and a quiet machine.
// `--compiler 7.1 --pairs 60` narrows the intervals of one compiler.
import { parseArgs } from 'node:util';
import { compilers } from '../scripts/support/compilers.js';
import { ensureInstalled } from '../scripts/support/install.js';
import { defaultPairs, measureLibOverhead } from './lib-overhead.js';
import { fewestValues } from './median-interval.js';

const { values } = parseArgs({ options: { compiler: { type: 'string' }, pairs: { type: 'string' } } });
const chosen = compilers.filter((compiler) =>
  values.compiler === undefined ? compiler in defaultPairs : compiler === values.compiler,
);
if (chosen.length === 0) throw new Error(`--compiler takes one of ${compilers.join(', ')}, not "${values.compiler}".`);
const counts = chosen.map((compiler) => Number(values.pairs ?? defaultPairs[compiler] ?? fewestValues));
if (!counts.every((count) => Number.isInteger(count) && count >= fewestValues))
  throw new Error(`--pairs takes a whole number of ${fewestValues} or more, not "${values.pairs}".`);

await ensureInstalled('bench');
const { overheadTable } = await import('./tables.js');
const pairs = Object.fromEntries(chosen.map((compiler, index) => [compiler, counts[index]]));
console.log(overheadTable(await measureLibOverhead({ pairs })));
