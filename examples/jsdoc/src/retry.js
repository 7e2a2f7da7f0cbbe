/** @import { Not } from 'type-lattice' */
/** @import { Settings } from './settings.js' */

/**
 * Repeats work until it does not throw. Asynchronous work would reject too late to be seen, so it is refused.
 * @template {Not<PromiseLike<unknown>>} Result
 * @param {(attempt: number) => Result} work
 * @param {Settings['retry']} settings
 * @returns {Result}
 */
export function retry(work, { attempts, quiet }) {
  for (let attempt = 1; attempt < attempts; attempt++) {
    try {
      return work(attempt);
    } catch {
      if (!quiet) console.log(`attempt ${String(attempt)} failed`);
    }
  }
  return work(attempts);
}
