/** @typedef {import('../scripts/support/compilers.js').Cost} Cost */

/**
 * @param {number[]} values
 * @returns {number}
 */
export function median(values) {
  const sorted = values.toSorted((left, right) => left - right);
  return (sorted[(sorted.length - 1) >> 1] + sorted[sorted.length >> 1]) / 2;
}

/**
 * @param {Cost[]} costs
 * @returns {Cost} The median of each figure.
 */
export function medianCost(costs) {
  /** @param {keyof Cost} figure */
  const of = (figure) => median(costs.map((cost) => cost[figure]));
  return {
    instantiations: of('instantiations'),
    types: of('types'),
    checkSeconds: of('checkSeconds'),
    totalSeconds: of('totalSeconds'),
    memoryMB: of('memoryMB'),
    files: of('files'),
  };
}
