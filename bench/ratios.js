// Our figures over those of the best peer.
import { median } from './median.js';

/** @typedef {import('./measure.js').Result} Result */
/** @typedef {{ median: number, least: number, most: number }} Spread */

/**
 * @param {number[]} own
 * @param {number[]} other The times of the same runs.
 * @returns {Spread}
 */
export function pairedRatio(own, other) {
  const ratios = own.map((ms, run) => ms / other[run]);
  return { median: median(ratios), least: Math.min(...ratios), most: Math.max(...ratios) };
}

/**
 * Instantiations on 7.1, over those of the peer that has the fewest.
 * @param {Result} result
 * @returns {{ library: string, ratio: number } | undefined}
 */
export function againstCheapest({ own, peers }) {
  const ownCount = own.costs['7.1']?.instantiations ?? NaN;
  return peers
    .flatMap(({ library, costs }) => {
      const count = costs['7.1']?.instantiations;
      return count === undefined ? [] : { library, ratio: count === ownCount ? 1 : ownCount / count };
    })
    .sort((left, right) => right.ratio - left.ratio)[0];
}

/**
 * Check time, over that of the fastest peer.
 * @param {Result} result
 * @param {import('./measure.js').MeasuredCompiler} compiler
 * @returns {Spread & { library: string } | undefined}
 */
export function againstFastest({ own, peers }, compiler) {
  const ownMs = own.timings[compiler]?.ms ?? [];
  return peers
    .flatMap(({ library, timings }) => {
      const timing = timings[compiler];
      return timing?.ms.length === ownMs.length ? { library, ...pairedRatio(ownMs, timing.ms) } : [];
    })
    .sort((left, right) => right.median - left.median)[0];
}
