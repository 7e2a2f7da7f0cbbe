import type { IsAny } from '../core/is-any.js';
import type { IsNever } from '../core/is-never.js';
import type { Violation } from '../core/violation.js';
import type { TypeList } from './slots.js';

/** The key of the first element past the limit on a loop over a tuple. The compiler ends a loop after 1,000 rounds. */
export type PastLoopLimit = '500';

/** The refusal of a tuple that has the key {@link PastLoopLimit}. */
export type TooLongToLoop<T extends TypeList> = Violation<'more than 500 elements', T['length']>;

/** Whether a round gave a `Violation`. `any` and `never`, though assignable to one, are results like any other. */
export type IsRefusal<T> = [T] extends [Violation] ? (true extends IsAny<T> | IsNever<T> ? false : true) : false;

/** Whether a tuple has no optional element and no rest. */
export type HasFixedLength<T extends TypeList> = number extends T['length']
  ? false
  : T extends Required<T>
    ? true
    : false;
