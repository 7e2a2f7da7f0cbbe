import type { AnyList } from '../../internal/list/list-shape.js';
import type { IsAny } from '../../predicate/is-any.js';
import type { IsNever } from '../../predicate/is-never.js';
import type { Violation } from '../../basic/violation.js';

/** The `Violation` for a tuple too long to loop over, or `never`. The compiler ends a loop after 1,000 rounds. */
export type LengthFault<T extends AnyList> = '500' extends keyof T
  ? Violation<'more than 500 elements', T['length']>
  : never;

/** The same, for a loop that also cannot take an optional or a rest element. */
export type FixedLengthFault<T extends AnyList> =
  HasFixedLength<T> extends true ? LengthFault<T> : Violation<'must be a tuple of fixed length', T>;

/** Whether a round gave a `Violation`. `any` and `never`, though assignable to one, are results like any other. */
export type IsRefusal<T> = [T] extends [Violation] ? (true extends IsAny<T> | IsNever<T> ? false : true) : false;

/** Whether a tuple has no optional element and no rest. */
export type HasFixedLength<T extends AnyList> = number extends T['length']
  ? false
  : T extends Required<T>
    ? true
    : false;
