// The arithmetic of the benchmark, on made-up times.
import assert from 'node:assert/strict';
import { test } from 'node:test';
import { againstCheapest, againstFastest } from '../bench/ratios.js';
import { pairedRuns, takeTurns } from '../bench/take-turns.js';

/** Entrants that always take the same time, and the order in which they went. */
function steady(times) {
  const turns = [];
  const trials = Object.entries(times).map(
    ([name, ms]) =>
      () => (turns.push(name), ms),
  );
  return { trials, order: () => turns.join('') };
}

test('entrants take turns until each has had a second', async () => {
  const { trials, order } = steady({ a: 250, b: 600 });
  assert.deepEqual(await takeTurns(trials), [250, 600]);
  assert.equal(order(), 'abaaba');
});

test('each run is begun by the next entrant, and the times stay with their own', async () => {
  const { trials, order } = steady({ a: 1000, b: 2000 });
  assert.deepEqual(await pairedRuns(trials, 3), [
    [1000, 1000, 1000],
    [2000, 2000, 2000],
  ]);
  assert.equal(order(), 'abbaab');
});

const entrant = (library, instantiations, ms) => ({
  library,
  costs: { 7.1: { instantiations } },
  timings: { 7.1: { ms } },
});
const result = {
  own: entrant('own', 60, [10, 40, 30]),
  peers: [
    entrant('cheap', 100, [40, 80, 80]),
    entrant('fast', 200, [20, 40, 40]),
    { library: 'failing', failure: 'fails', costs: {}, timings: {} },
  ],
};

test('a count is set against the cheapest peer that compiles', () => {
  assert.deepEqual(againstCheapest(result), { library: 'cheap', ratio: 0.6 });
});

test('a time is set against the fastest peer, run by run', () => {
  assert.deepEqual(againstFastest(result, '7.1'), { library: 'fast', median: 0.75, least: 0.5, most: 1 });
});
