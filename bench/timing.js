import { fork } from 'node:child_process';
import { join } from 'node:path';

/** @type {import('node:child_process').ChildProcess[]} */
const idle = [];

/** Each compiler keeps to one core, its garbage collector too, so that two timings at once do not slow each other. */
const startTimer = () =>
  fork(join(import.meta.dirname, 'timer.js'), {
    execArgv: ['--single-threaded-gc', '--max-old-space-size=2500'],
    env: { ...process.env, GOMAXPROCS: '1' },
  });

/**
 * Times the check of some projects side by side, in a process that has no other work.
 * @param {import('./timer.js').Request} request
 * @returns {Promise<import('./timer.js').Timing[]>}
 */
export function timeChecks(request) {
  const timer = idle.pop() ?? startTimer();
  return new Promise((resolve, reject) => {
    timer.once('exit', () => reject(new Error(`The timing on TypeScript ${request.compiler} ended early.`)));
    timer.once('message', (/** @type {import('./timer.js').Timing[]} */ timings) => {
      idle.push(timer.removeAllListeners('exit'));
      resolve(timings);
    });
    timer.send(request);
  });
}

/** Ends the processes that {@link timeChecks} started, which would keep this one alive. */
export function endTiming() {
  for (const timer of idle.splice(0)) timer.disconnect();
}
