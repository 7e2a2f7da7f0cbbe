import type { PlainList } from '../internal/list/plain-list.js';
import type { IsAny } from '../predicate/is-any.js';
import type { WithAccessOf } from './internal/with-access-of.js';

/**
 * A tuple without its first element.
 *
 * @remarks
 * Labels, optional elements and `readonly` are kept, so it suits a list of parameters. A brand is dropped. The empty tuple,
 * an array and a tuple that starts with a rest element are left as they are, although the tail of a `[...string[], 1]` may
 * be empty: `ArraySlice<T, 1>` allows for that.
 *
 * @typeParam T - The tuple or array type.
 *
 * @example
 * ```ts
 * import type { ArrayTail } from 'type-lattice';
 *
 * type Others = ArrayTail<[request: URL, retries?: number]>;
 * //=> [retries?: number]
 * ```
 *
 * @see {@link ArraySlice}
 * @see {@link LastArrayElement}
 * @category Tuples
 */
export type ArrayTail<T extends readonly unknown[]> = T extends unknown
  ? IsAny<T> extends true
    ? T
    : WithAccessOf<T, TailOf<PlainList<T>>>
  : never;

type TailOf<T extends unknown[]> = '0' extends keyof T ? (T extends [unknown?, ...infer Tail] ? Tail : never) : T;
