/** @typedef {() => number | Promise<number>} Trial Does some work once, and gives the milliseconds that it took. */

/**
 * One run of several entrants. Whichever has had the least time goes next, until each has had its share, so a change
 * in the machine's speed falls on all alike.
 * @param {Trial[]} trials
 * @param {number} [shareMs]
 * @returns {Promise<number[]>} The mean milliseconds of each.
 */
export async function takeTurns(trials, shareMs = 1000) {
  const entrants = trials.map((trial) => ({ trial, spent: 0, count: 0 }));
  for (;;) {
    const next = entrants.reduce((least, entrant) => (entrant.spent < least.spent ? entrant : least));
    if (next.spent >= shareMs) return entrants.map(({ spent, count }) => spent / count);
    next.spent += await next.trial();
    next.count++;
  }
}

/**
 * Several runs, each begun by the next entrant.
 * @param {Trial[]} trials
 * @param {number} runs
 * @returns {Promise<number[][]>} For each entrant, its mean milliseconds in each run.
 */
export async function pairedRuns(trials, runs) {
  const times = trials.map(() => /** @type {number[]} */ ([]));
  for (let run = 0; run < runs; run++) {
    const order = trials.map((_, index) => (index + run) % trials.length);
    const means = await takeTurns(order.map((index) => trials[index]));
    order.forEach((entrant, place) => times[entrant].push(means[place]));
  }
  return times;
}
