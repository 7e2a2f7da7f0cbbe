import type { PlainList } from '../internal/list/plain-list.js';
import type { IsAny } from '../predicate/is-any.js';
import type { ListForms, TooManyElements } from './internal/list-forms.js';

/**
 * The type of the last element of a tuple, as `at(-1)` gives it.
 *
 * @remarks
 * After an optional or a rest element, it is the union of all that may come last. It includes `undefined` if the list may
 * be empty.
 *
 * A tuple that ends in an optional or a rest element may have 900 elements. Past that the result is a {@link Violation}.
 *
 * @typeParam T - The tuple or array type.
 *
 * @example
 * ```ts
 * import type { LastArrayElement } from 'type-lattice';
 *
 * type Callback = LastArrayElement<[path: string, ...flags: number[], done: () => void]>;
 * //=> () => void
 * type Newest = LastArrayElement<Date[]>;
 * //=> Date | undefined
 * ```
 *
 * @see {@link ArrayTail}
 * @category Tuples
 */
export type LastArrayElement<T extends readonly unknown[]> = T extends unknown
  ? IsAny<T> extends true
    ? T
    : LastOf<PlainList<T>>
  : never;

type LastOf<T> = T extends [...unknown[], infer Last]
  ? Last
  : '900' extends keyof T
    ? TooManyElements
    : LastOfForm<ListForms<T>>;

type LastOfForm<T, Previous = undefined> = T extends [infer First, ...infer Rest]
  ? LastOfForm<Rest, First>
  : Previous | T[number & keyof T];
