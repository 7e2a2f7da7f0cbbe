import { Queue } from './queue.js';
import { retry } from './retry.js';
import { parseSettings } from './settings.js';

const settings = parseSettings('{ "order": "lifo", "retry": { "attempts": 2 } }');
const queue = new Queue(settings.order);
queue.add('resize');
queue.add('upload');
queue.add('notify');

const job = queue.take() ?? 'nothing';
const report = retry((attempt) => {
  if (attempt === 1) throw new Error('busy');
  return `${job} done`;
}, settings.retry);
console.log(report);

/** @type {(string | null)[]} */
const backlog = [null];
console.log(`left: ${queue.take(backlog).filter(Boolean).join(', ')}`);
