// The Markdown tables of docs/performance.md.
import { againstCheapest, measuredCompilers } from './measure.js';
import { ours } from './workload.js';

/** @typedef {import('./measure.js').Result} Result */
/** @typedef {import('../scripts/support/compilers.js').Cost} Cost */

/** @param {number} value */
const whole = (value) => Math.round(value).toLocaleString('en-US');

/** @param {number} ratio */
export const formatRatio = (ratio) => ratio.toFixed(ratio < 0.1 ? 3 : 2);

/** @param {number} share */
const percent = (share) => `${share < 0 ? '' : '+'}${(share * 100).toFixed(1)}%`;

/** @type {Record<string, (cost: Cost) => string>} */
const figures = {
  Instantiations: (cost) => whole(cost.instantiations),
  Types: (cost) => whole(cost.types),
  'Check ms': (cost) => whole(cost.checkSeconds * 1000),
  'Total ms': (cost) => whole(cost.totalSeconds * 1000),
  MB: (cost) => whole(cost.memoryMB),
  Files: (cost) => whole(cost.files),
};
const usualFigures = ['Instantiations', 'Types', 'Check ms', 'MB'];

/**
 * @param {string[]} head
 * @param {string[][]} rows
 */
const table = (head, rows) => [head, head.map(() => '---'), ...rows].map((row) => `| ${row.join(' | ')} |`).join('\n');

/**
 * A cell with a value for each compiler, or one for both where they are the same.
 * @param {(compiler: import('./measure.js').MeasuredCompiler) => string} read
 */
const cell = (read) => [...new Set(measuredCompilers.map(read))].join(' / ');

/**
 * @param {Result} result
 * @param {string} library
 * @param {string[]} columns
 */
function costCells({ on }, library, columns) {
  return columns.map((column, index) =>
    cell((compiler) => {
      const { cost, failure } = on[compiler][library];
      return cost ? figures[column](cost) : index === 0 ? failure : '';
    }),
  );
}

/** @param {Result} result */
function verdict({ on, target }) {
  const ratios = measuredCompilers.map((compiler) => againstCheapest(on[compiler])?.ratio);
  const text = cell((compiler) => {
    const ratio = ratios[measuredCompilers.indexOf(compiler)];
    return ratio === undefined ? 'no peer compiles' : formatRatio(ratio);
  });
  if (target === undefined) return text;
  return ratios.some((ratio = 0) => ratio > target) ? `**${text}, misses ${target}**` : `${text} (${target})`;
}

/**
 * @param {Result[]} results
 * @returns {string}
 */
export function comparisonTable(results) {
  const rows = results.flatMap((result) =>
    Object.keys(result.on['6.0']).map((library) => [
      library === ours ? result.name : '',
      library,
      ...costCells(result, library, usualFigures),
      library === ours ? verdict(result) : '',
    ]),
  );
  return table(['Work', 'Library', ...usualFigures, 'Ratio (target)'], rows);
}

/**
 * @param {Result[]} results
 * @returns {string}
 */
export function ownCostTable(results) {
  return table(
    ['Work', ...usualFigures],
    results.map((result) => [result.name, ...costCells(result, ours, usualFigures)]),
  );
}

/**
 * @param {import('./workload.js').Growth<Result>[]} pairs
 * @returns {string}
 */
export function growthTable(pairs) {
  const rows = pairs.map(({ name, usual, tenTimes }) => [
    name,
    ...[usual, tenTimes].flatMap((result) => costCells(result, ours, ['Instantiations', 'Check ms'])),
    cell((compiler) => {
      const [small, large] = [usual, tenTimes].map(({ on }) => on[compiler][ours].cost?.instantiations ?? NaN);
      return (large / small).toFixed(1);
    }),
  ]);
  return table(['Work', 'Instantiations', 'Check ms', 'At ten times', 'Check ms', 'Growth'], rows);
}

/**
 * @param {Result[]} results
 * @returns {string}
 */
export function importTable(results) {
  const columns = ['Files', 'Instantiations', 'Total ms', 'MB'];
  const rows = results.flatMap((result) =>
    Object.keys(result.on['6.0']).map((library, _, all) => [
      library === ours ? result.name : '',
      all.length > 1 ? library : '',
      ...costCells(result, library, columns),
    ]),
  );
  return table(['Program', 'Library', ...columns], rows);
}

/**
 * @param {import('./lib-overhead.js').Overhead[]} overheads
 * @returns {string}
 */
export function overheadTable(overheads) {
  const rows = overheads.map(({ name, compiler, pairs, plain, fixed, addedTime, interval }) => [
    name,
    compiler,
    String(pairs),
    figures['Check ms'](plain),
    percent(addedTime),
    interval.map(percent).join(' to '),
    percent(fixed.instantiations / plain.instantiations - 1),
  ]);
  return table(
    ['Sources', 'TypeScript', 'Pairs', 'Check ms without', 'Check time', '95% interval', 'Instantiations'],
    rows,
  );
}
