import { medianInterval } from '../median-interval.js';
import { median } from '../median.js';
import { table } from '../tables.js';
import { ours } from '../workload.js';

/** The most that our time may be, over that of the fastest peer. */
const target = 1;

/**
 * A Markdown table of each median time, and of our ratio to the fastest peer.
 * @param {import('./measure.js').EditorResult[]} results
 * @returns {string}
 */
export function editorTable(results) {
  const libraries = Object.keys(results[0].milliseconds);
  const head = ['Request', 'TypeScript', ...libraries.map((library) => `${library}, ms`), 'Over the fastest peer'];
  const rows = results.map(({ request, compiler, milliseconds }) => [
    request,
    compiler,
    ...libraries.map((library) => withInterval(milliseconds[library], 1)),
    againstFastest(milliseconds),
  ]);
  return table(head, rows);
}

/**
 * The ratio is taken within each round, so that a change in load cancels out.
 * @param {Record<string, number[]>} milliseconds
 * @returns {string}
 */
function againstFastest({ [ours]: own, ...peers }) {
  const [fastest] = Object.values(peers).sort((left, right) => median(left) - median(right));
  const ratios = own.map((time, round) => time / fastest[round]);
  const figure = withInterval(ratios, 2);
  return median(ratios) > target ? `**${figure}, misses ${target.toFixed(1)}**` : figure;
}

/**
 * @param {number[]} values
 * @param {number} digits
 * @returns {string} The median, and its 95% interval.
 */
function withInterval(values, digits) {
  const [middle, low, high] = [median(values), ...medianInterval(values)].map((value) => value.toFixed(digits));
  return `${middle} (${low} to ${high})`;
}
