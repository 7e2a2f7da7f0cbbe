// What the compiler refuses. This file is checked, and never run.
import { Queue } from './queue.js';
import { retry } from './retry.js';
import { withDefaults } from './settings.js';

// @ts-expect-error more than ten attempts
const settings = withDefaults({ retry: { attempts: 11 } });

// @ts-expect-error asynchronous work
retry(() => Promise.resolve(1), settings.retry);

const queue = new Queue(settings.order);
// @ts-expect-error a reserved name
queue.add('.cleanup');

/** @type {'resize'[]} */
const resizes = [];
// @ts-expect-error the array cannot hold every job
queue.take(resizes);
