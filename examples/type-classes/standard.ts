import type { Monad, Traversable } from 'type-lattice';
import { traverse } from './traverse.js';

export const arrays: Monad<'Array'> & Traversable<'Array'> = {
  of: (value) => [value],
  map: (items, f) => items.map((item) => f(item)),
  ap: (functions, items) => functions.flatMap((f) => items.map((item) => f(item))),
  flatMap: (items, f) => items.flatMap((item) => f(item)),
  reduce: (items, initial, f) => items.reduce((soFar, item) => f(soFar, item), initial),
  traverse,
};

/** Lawful only for values that are not thenable, since a promise unwraps those. */
export const promises: Monad<'Promise'> = {
  of: async (value) => value,
  map: (promise, f) => promise.then(f),
  // Both are awaited at once, so that an early rejection of the second is handled.
  ap: async (functions, promise) => {
    const [f, value] = await Promise.all([functions, promise]);
    return f(value);
  },
  flatMap: (promise, f) => promise.then(f),
};
