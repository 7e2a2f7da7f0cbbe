import type { Violation } from '../basic/violation.js';

/**
 * A lower bound: `T extends Super<T, Lower>` reads "T super Lower", and holds just where `Lower` is assignable to `T`.
 *
 * @remarks
 * It works on functions, interfaces, classes and type aliases. A generic caller forwards it by repeating the bound.
 * The compiler does not use the bound inside the generic body: where that writes a `Lower`, declare the place as
 * `Including<T, Lower>`.
 *
 * @typeParam T - The bounded type parameter.
 * @typeParam Lower - The type that it must include.
 *
 * @example
 * ```ts
 * import type { Super } from 'type-lattice';
 *
 * declare function clear<T extends Super<T, null>>(slot: { value: T }): void;
 * declare const optional: { value: string | null };
 * declare const required: { value: string };
 *
 * clear(optional);
 * //@ts-expect-error Violation<"must be a supertype of", null>
 * clear(required);
 * ```
 *
 * @see {@link Including}, to use the bound, and {@link Between}, for both bounds.
 * @category Bounds
 */
// The compiler relates two deferred conditional types if their `extends` types are identical and their checked types are
// related in either direction, so a weaker bound would prove a stronger one. Each constraint therefore has all of its
// parameters on the `extends` side, opposite a `never` if need be.
export type Super<T, Lower> = [Lower, never] extends [T, Lower] ? unknown : Violation<'must be a supertype of', Lower>;
