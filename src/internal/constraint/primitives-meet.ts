import type { LeavesOut } from './except-mark.js';
import type { PatternsMeet } from './patterns-meet.js';

/** Whether two primitives, of which neither is within the other, may have a value in common. */
export type PrimitivesMeet<T, X> = [T & X] extends [never]
  ? false
  : true extends LeavesOut<T, X> | LeavesOut<X, T>
    ? false
    : [T, X] extends [infer Left extends string, infer Right extends string]
      ? PatternsMeet<Left, Right>
      : true;
