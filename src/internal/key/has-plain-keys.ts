import type { IfAllNamed } from './if-all-named.js';

/** Whether `extends keyof T` tells a declared key. It does not beside an index signature, and `number` extends an enum. */
export type HasPlainKeys<T> = number extends keyof T ? false : true extends IfAllNamed<keyof T> ? true : false;
