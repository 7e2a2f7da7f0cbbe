import type { Super } from './super.js';
import type { WhileGeneric } from '../internal/generic/while-generic.js';

/**
 * A `T` to which a generic body can write its lower bound, with no cast. To every caller it is plain `T`.
 *
 * @remarks
 * `T` must be bounded by `Super<T, Lower>` or `Between<T, Lower, Upper>`, with the very same `Lower`. Use it for each
 * place that the body writes a `Lower` to: a key, a list, a variable or the result. What the body reads from there is a
 * `T`, so declare the result as `T` where you can: if `T` is a union, editors show it under this type's name.
 *
 * @typeParam T - The bounded type parameter.
 * @typeParam Lower - Its lower bound.
 *
 * @example
 * ```ts
 * import type { Including, Super } from 'type-lattice';
 *
 * function take<T extends Super<T, null>>(slot: { value: Including<T, null> }): T {
 *   const { value } = slot;
 *   slot.value = null;
 *   return value;
 * }
 * declare const nickname: { value: string | null };
 *
 * const before = take(nickname);
 * //=> string | null
 * ```
 *
 * @see {@link Super}
 * @category Bounds
 */
export type Including<T extends Super<T, Lower>, Lower> =
  T | NoInfer<ReadOrWritten<IsTrue<Reading<T>>, WhileGeneric<T, T>, WhileGeneric<T, Lower>>>;

// The compiler reads a value of a deferred test by trying the test on the constraint of its subject, which is `true`
// here. It checks a write against the second branch alone if the test fails with `any` for `T`, as `boolean` does.
type ReadOrWritten<Flag, Read, Written> = Flag extends true ? Read : Written;

/** Resolves to `any`. Until then its constraint is `true`, since the compiler passes over a branch of `any`. */
// eslint-disable-next-line @typescript-eslint/no-explicit-any -- it reaches no result
type Reading<T> = [T] extends [unknown] ? any : true;

type IsTrue<Flag> = Flag extends true ? true : false;
