/** @import { Super, Unlike } from 'type-lattice' */
/** @import { Settings } from './settings.js' */

export class Queue {
  /** @type {string[]} */
  #jobs = [];
  #order;

  /** @param {Settings['order']} order */
  constructor(order) {
    this.#order = order;
  }

  /**
   * Names that start with a dot are reserved.
   * @template {string & Unlike<Name, `.${string}`>} Name
   * @param {Name} job
   */
  add(job) {
    if (this.#order === 'fifo') this.#jobs.push(job);
    else this.#jobs.unshift(job);
  }

  /**
   * @overload
   * @returns {string | undefined} The next job.
   */
  /**
   * @template {Super<Item, string>} Item
   * @overload
   * @param {Item[]} into An array that can hold any job.
   * @returns {Item[]} That array, with all the jobs at its end.
   */
  /**
   * @param {unknown[]} [into]
   * @returns {unknown}
   */
  take(into) {
    if (!into) return this.#jobs.shift();
    into.push(...this.#jobs.splice(0));
    return into;
  }
}
