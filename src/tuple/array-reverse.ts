import type { PlainList } from '../internal/list/plain-list.js';
import type { IsAny } from '../predicate/is-any.js';
import type { ListForms, TooManyElements } from './internal/list-forms.js';
import type { WithAccessOf } from './internal/with-access-of.js';

/**
 * A tuple with its elements in the opposite order.
 *
 * @remarks
 * A tuple cannot start with an optional element and go on with a required one, so optional elements give a union, with a
 * tuple for each length. `readonly` is kept. Labels and brands are dropped.
 *
 * The limit is 900 elements. Past it the result is a {@link Violation}.
 *
 * @typeParam T - The tuple or array type.
 *
 * @example
 * ```ts
 * import type { ArrayReverse } from 'type-lattice';
 *
 * type Backwards = ArrayReverse<[1, 2, ...string[]]>;
 * //=> [...string[], 2, 1]
 * ```
 *
 * @category Tuples
 */
export type ArrayReverse<T extends readonly unknown[]> = T extends unknown
  ? IsAny<T> extends true
    ? T
    : '900' extends keyof T
      ? T[number][] & TooManyElements
      : Reversed<ListForms<PlainList<T>>> extends infer Result extends T[number][]
        ? WithAccessOf<T, Result>
        : never
  : never;

/** `Start` and `End` are the two ends of the result, which grow towards the rest element. */
type Reversed<T, Start extends unknown[] = [], End extends unknown[] = []> = T extends [infer First, ...infer Rest]
  ? Reversed<Rest, Start, [First, ...End]>
  : T extends [...infer Rest, infer Last]
    ? Reversed<Rest, [...Start, Last], End>
    : T extends unknown[]
      ? [...Start, ...T, ...End]
      : never;
