/** @import { DeepPartial, DeepReadonly, IntClosedRange } from 'type-lattice' */

/**
 * @typedef {object} Settings
 * @property {{ attempts: IntClosedRange<1, 10>, quiet: boolean }} retry
 * @property {'fifo' | 'lifo'} order
 */

/** @type {DeepReadonly<Settings>} */
const defaults = { retry: { attempts: 3, quiet: false }, order: 'fifo' };

/**
 * @param {DeepPartial<Settings>} changes
 * @returns {Settings}
 */
export function withDefaults(changes) {
  return { ...defaults, ...changes, retry: { ...defaults.retry, ...changes.retry } };
}

/**
 * Reads the settings from trusted text.
 * @param {string} json
 * @returns {Settings}
 */
export function parseSettings(json) {
  // typescript-eslint does not see a JSDoc cast. It lets this one pass because `JSON.parse` returns `unknown` here.
  const changes = /** @type {DeepPartial<Settings>} */ (JSON.parse(json));
  return withDefaults(changes);
}
