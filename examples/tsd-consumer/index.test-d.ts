import { expectError, expectType } from 'tsd';
import { createLogger, drain, parseLine, type Logger } from './index.js';

declare const write: (line: string) => void;

const logger = createLogger(write);
expectType<Logger>(createLogger(write, { sampleRate: 0.25 }));
expectError(createLogger(write, { sampleRate: 25 }));

const user = { id: 1, password: 'secret' };
logger.log('login', { user: { id: user.id }, at: new Date() });
expectError(logger.log('login', { user, at: new Date() }));
expectError(logger.log('crash', {}));

const line = parseLine('{ "event": "crash", "reason": "full disk" }');
expectType<'login' | 'crash'>(line.event);
if (line.event === 'login') expectType<string>(line.at);

declare const anything: (string | Error)[];
declare const levels: ('info' | 'warn')[];
drain(['a line'], anything);
expectError(drain(['a line'], levels));
