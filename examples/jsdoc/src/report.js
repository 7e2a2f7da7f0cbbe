// Reports on a job. This file is checked, and never run.
/** @import { Including, OpenUnion, StringExcept, Super, WithRest } from 'type-lattice' */

/** @typedef {WithRest<{ job: string }, number>} Timings The job's name, and the time of each step. */
/** @typedef {OpenUnion<{ type: 'done'; timings: Timings }, 'type', {}, { anyTag: true }>} Report */

/**
 * @param {Timings} timings
 * @param {StringExcept<'job'>} step
 * @param {number} milliseconds
 */
export function record(timings, step, milliseconds) {
  timings[step] = milliseconds;
}

/** @param {Report} report */
export const describe = (report) => (report.type === 'done' ? report.timings.job : report.type);

/**
 * @template {Super<T, null>} T
 * @param {{ value: Including<T, null> }} slot
 * @returns {T} What the slot held.
 */
export function release(slot) {
  const { value } = slot;
  slot.value = null;
  return value;
}

record({ job: 'resize' }, 'decode', 12);
describe({ type: 'paused' });
// @ts-expect-error the key of the job's name
record({ job: 'resize' }, 'job', 12);
// @ts-expect-error the slot cannot hold null
release({ value: 'resize' });
