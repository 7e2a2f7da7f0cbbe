import type { Receiving } from '../union/receiving.js';

/** Records which strings a type leaves out. Every value fits it, and a mark of more words fits one of fewer. */
export type ExceptMark<Words> = [{ '~except'?: Receiving<Words> }][0];

/** Whether `T` has a mark that leaves out all of `Other`. */
export type LeavesOut<T, Other> = '~except' extends keyof T ? (T extends ExceptMark<Other> ? true : false) : false;
