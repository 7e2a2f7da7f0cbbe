// The Markdown tables of docs/performance.md.
import { importTarget } from './imports.js';
import { overheadTarget } from './lib-overhead.js';
import { measuredCompilers } from './measure.js';
import { median } from './median.js';
import { medianInterval } from './median-interval.js';
import { againstCheapest, againstFastest, pairedRatio } from './ratios.js';
import { ours } from './workload.js';

/** @typedef {import('./measure.js').Entrant} Entrant */
/** @typedef {import('./measure.js').MeasuredCompiler} MeasuredCompiler */
/** @typedef {import('./measure.js').Result} Result */

/** @param {number} value */
const whole = (value) => Math.round(value).toLocaleString('en-US');

/** @param {number} ms */
const milliseconds = (ms) => (ms < 10 ? ms.toFixed(1) : whole(ms));

/** @param {number} ratio */
export const formatRatio = (ratio) => ratio.toFixed(ratio < 0.1 ? 3 : 2);

/** @param {number} share */
const percent = (share) => `${share < 0 ? '' : '+'}${(share * 100).toFixed(1)}%`;

/** @param {number} ratio @param {number} target */
const misses = (ratio, target) => Number(formatRatio(ratio)) > target;

/** @param {string} text @param {boolean} missed */
const marked = (text, missed) => (missed ? `**${text}**` : text);

/**
 * @param {import('./ratios.js').Spread} ratio
 * @param {number} target
 */
const spreadCell = (ratio, target) =>
  `${marked(formatRatio(ratio.median), misses(ratio.median, target))} (${formatRatio(ratio.least)}–${formatRatio(ratio.most)})`;

/**
 * @param {string[]} head
 * @param {string[][]} rows
 */
export const table = (head, rows) =>
  [head, head.map(() => '---'), ...rows].map((row) => `| ${row.join(' | ')} |`).join('\n');

/** @param {(compiler: MeasuredCompiler) => string} read */
const bothCompilers = (read) => measuredCompilers.map(read).join(' / ');

/** @type {Record<string, (entrant: Entrant) => string>} */
const figures = {
  Instantiations: ({ costs }) => whole(costs['7.1']?.instantiations ?? NaN),
  Types: ({ costs }) => whole(costs['7.1']?.types ?? NaN),
  'Check ms': ({ timings }) => bothCompilers((compiler) => milliseconds(median(timings[compiler]?.ms ?? []))),
  MB: ({ costs }) => bothCompilers((compiler) => whole(costs[compiler]?.memoryMB ?? NaN)),
};
const allFigures = Object.keys(figures);
const briefFigures = ['Instantiations', 'Check ms'];

/**
 * @param {Entrant} entrant
 * @param {string[]} columns
 */
const cells = (entrant, columns) =>
  columns.map((column, index) => (entrant.failure ? (index === 0 ? entrant.failure : '') : figures[column](entrant)));

const ratioColumns = ['Count ratio', ...measuredCompilers.map((compiler) => `Time ratio, ${compiler}`)];

/** @param {Result} result */
function ratioCells(result) {
  const { target = 1, timeTarget = 1 } = result;
  const count = againstCheapest(result);
  return [
    count ? marked(formatRatio(count.ratio), misses(count.ratio, target)) : '',
    ...measuredCompilers.map((compiler) => {
      const time = againstFastest(result, compiler);
      return time ? spreadCell(time, timeTarget) : '';
    }),
  ];
}

/**
 * A row a workload: our figures, and their ratios to the best peer's.
 * @param {Result[]} results
 * @returns {string}
 */
export const ratioTable = (results) =>
  table(
    ['Work', ...briefFigures, ...ratioColumns],
    results.map((result) => [result.name, ...cells(result.own, briefFigures), ...ratioCells(result)]),
  );

/**
 * A row a workload: its ratios and their targets.
 * @param {Result[]} results
 * @returns {string}
 */
export const targetTable = (results) =>
  table(
    ['Work', ...ratioColumns, 'Targets: count, time'],
    results.map((result) => [result.name, ...ratioCells(result), `${result.target ?? 1}, ${result.timeTarget ?? 1}`]),
  );

/**
 * A row for each library of each workload.
 * @param {Result[]} results
 * @returns {string}
 */
export const libraryTable = (results) =>
  table(
    ['Work', 'Library', ...allFigures],
    results.flatMap(({ name, own, peers }) =>
      [own, ...peers].map((entrant) => [entrant === own ? name : '', entrant.library, ...cells(entrant, allFigures)]),
    ),
  );

/**
 * How many workloads meet each target. A time that misses is told apart by whether any of its runs met it.
 * @param {Result[]} results
 * @returns {string}
 */
export function tallyTable(results) {
  const counts = results.map((result) => {
    const ratio = againstCheapest(result)?.ratio ?? 0;
    return { ratio, least: ratio, target: result.target ?? 1 };
  });
  const times = measuredCompilers.map((compiler) =>
    results.map((result) => {
      const { median: ratio = 0, least = 0 } = againstFastest(result, compiler) ?? {};
      return { ratio, least, target: result.timeTarget ?? 1 };
    }),
  );
  const rows = [counts, ...times].map((ratios, index) => {
    const missed = ratios.filter(({ ratio, target }) => misses(ratio, target));
    const always = missed.filter(({ least, target }) => misses(least, target));
    return [
      ratioColumns[index],
      formatRatio(median(ratios.map(({ ratio }) => ratio))),
      ...[ratios.length - missed.length, missed.length - always.length, always.length].map(String),
    ];
  });
  return table(
    [`Of ${results.length} workloads`, 'Median', 'Meet the target', 'Miss in most runs', 'Miss in all'],
    rows,
  );
}

/**
 * @param {Result[]} results
 * @returns {string}
 */
export const ownCostTable = (results) =>
  table(
    ['Work', ...allFigures],
    results.map(({ name, own }) => [name, ...cells(own, allFigures)]),
  );

/**
 * @param {import('./workload.js').Growth<Result>[]} pairs
 * @returns {string}
 */
export function growthTable(pairs) {
  const rows = pairs.map(({ name, usual, tenTimes }) => {
    const [small, large] = [usual, tenTimes].map(({ own }) => own.costs['7.1']?.instantiations ?? NaN);
    return [name, ...cells(usual.own, briefFigures), ...cells(tenTimes.own, briefFigures), (large / small).toFixed(1)];
  });
  return table(['Work', ...briefFigures, 'At ten times', 'Check ms', 'Growth'], rows);
}

/**
 * @param {import('./imports.js').ImportCost[]} results
 * @returns {string}
 */
export function importTable(results) {
  const rows = results.map(({ skipLibCheck, compiler, of }) => [
    skipLibCheck ? 'On' : 'Off',
    compiler,
    ...[of.none, of[ours], of['type-fest']].map(({ ms, memoryMB }) => `${whole(median(ms))} ms, ${whole(memoryMB)} MB`),
    spreadCell(pairedRatio(of[ours].ms, of['type-fest'].ms), importTarget),
  ]);
  return table(['`skipLibCheck`', 'TypeScript', 'No import', ours, 'type-fest', 'Time ratio'], rows);
}

/**
 * @param {import('./lib-overhead.js').Overhead[]} overheads
 * @returns {string}
 */
export function overheadTable(overheads) {
  /** @param {import('./lib-overhead.js').Overhead[]} packages Their times are added, run by run. */
  const timeCells = (packages) =>
    measuredCompilers.flatMap((compiler) => {
      const [plain, fixed] = /** @type {const} */ (['plain', 'fixed']).map((side) =>
        packages.map(({ ms }) => ms[compiler][side]).reduce((sums, times) => sums.map((sum, run) => sum + times[run])),
      );
      const added = fixed.map((ms, run) => ms / plain[run] - 1);
      const interval = medianInterval(added).map(percent).join(' to ');
      return [whole(median(plain)), `${marked(percent(median(added)), median(added) > overheadTarget)} (${interval})`];
    });
  return table(
    ['Sources', ...measuredCompilers.flatMap((compiler) => [`Check ms, ${compiler}`, 'Added']), 'Instantiations'],
    [
      ...overheads.map((overhead) => [overhead.name, ...timeCells([overhead]), percent(overhead.addedInstantiations)]),
      ['All six', ...timeCells(overheads), ''],
    ],
  );
}
