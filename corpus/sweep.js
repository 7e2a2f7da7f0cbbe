// Applies every export that walks a shape to the corpus, and checks the laws.
// Words after `npm run sweep --` pick subjects by name. `--compiler 6.0` picks the compiler, and `--use Exact` one use.
// `--time` compiles each deep use alone, and the others together, beside the same file without them.
import { parseArgs } from 'node:util';
import { median } from '../bench/median.js';
import { compilers } from '../scripts/support/compilers.js';
import { ensureInstalled } from '../scripts/support/install.js';
import { mapInPool } from '../scripts/support/pool.js';
import { compileUses } from './compile.js';
import { subjects } from './subjects.js';
import { deepUses, laws, otherUses } from './uses.js';

/** @typedef {import('./subjects.js').Subject} Subject */

const { values, positionals: words } = parseArgs({
  allowPositionals: true,
  options: {
    compiler: { type: 'string', default: '7.1' },
    use: { type: 'string', multiple: true },
    time: { type: 'boolean' },
  },
});
const compiler =
  compilers.find((version) => version === values.compiler) ?? refuse(`--compiler takes ${compilers.join(', ')}.`);
const chosen = subjects.filter(({ name }) => words.length === 0 || words.some((word) => name.includes(word)));
if (chosen.length === 0) refuse(`No subject's name holds ${words.join(' or ')}.`);
/** @type {Record<string, string>} */
const all = { ...deepUses, ...otherUses, ...laws };
const picked =
  values.use && Object.fromEntries(values.use.map((name) => [name, all[name] ?? refuse(`No use is named ${name}.`)]));

/**
 * @param {string} message
 * @returns {never}
 */
function refuse(message) {
  console.error(message);
  process.exit(2);
}

/**
 * @param {Subject} subject
 * @returns {Promise<{ faults: string[], figures: string }>}
 */
async function check(subject) {
  const { faults, cost } = await compileUses(subject, picked ?? all, compiler);
  return { faults, figures: cost ? `${cost.totalSeconds.toFixed(1)} s, ${Math.round(cost.memoryMB)} MB` : '' };
}

/**
 * The target is twice the time of the file without the use, and 1 GB. A first ratio near it is measured twice more.
 * @param {Subject} subject
 * @returns {Promise<{ faults: string[], figures: string }>}
 */
async function time(subject) {
  /** @param {Record<string, string>} uses */
  const costOf = async (uses) =>
    (await compileUses(subject, uses, compiler)).cost ?? { totalSeconds: Infinity, memoryMB: 0 };
  const bare = median([await costOf({}), await costOf({}), await costOf({})].map(({ totalSeconds }) => totalSeconds));
  /** @type {[string, Record<string, string>][]} */
  const groups = Object.entries(picked ?? deepUses).map(([name, line]) => [name, { [name]: line }]);
  if (!picked) groups.push([`${Object.keys(otherUses).length} others together`, otherUses]);

  const faults = [];
  const figures = [];
  for (const [name, uses] of groups) {
    const { totalSeconds, memoryMB } = await costOf(uses);
    const ratios = [totalSeconds / bare];
    while (ratios[0] > 1.7 && ratios[0] < 3 && ratios.length < 3) ratios.push((await costOf(uses)).totalSeconds / bare);
    const figure = `${name} ${median(ratios).toFixed(1)}x ${Math.round(memoryMB)} MB`;
    figures.push(figure);
    if (memoryMB > 1024 || (median(ratios) > 2 && name in all)) faults.push(figure);
  }
  return { faults, figures: `${bare.toFixed(2)} s bare; ${figures.join(', ')}` };
}

await ensureInstalled('corpus');
let done = 0;
const failures = await mapInPool(chosen, async (subject) => {
  const { faults, figures } = await (values.time ? time : check)(subject);
  console.log(`[${++done}/${chosen.length}] ${faults.length > 0 ? 'FAIL' : 'ok  '} ${subject.name} (${figures})`);
  for (const fault of faults) console.log(`  ${fault.split('\n')[0]}`);
  return faults.length > 0;
});
const failed = failures.filter(Boolean).length;
console.log(`${chosen.length - failed} passed, ${failed} failed`);
process.exitCode = failed > 0 ? 1 : 0;
