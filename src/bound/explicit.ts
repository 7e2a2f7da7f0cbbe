import type { WhileGeneric } from '../internal/generic/while-generic.js';
import type { IsEqual } from '../predicate/is-equal.js';
import type { Violation } from '../basic/violation.js';

/**
 * Refuses a call that does not write out its type argument.
 *
 * @remarks
 * Give the type parameter the default `Unspecified`, write `this: Explicit<T>`, and wrap each other use of `T` in
 * `NoInfer`. A generic caller may pass its own type parameter on. A constructor has no `this` parameter, so there write
 * `first: First & Explicit<T>`. Under a bound, the default is `Bound & Unspecified`.
 *
 * @typeParam T - The type parameter that must be given.
 *
 * @example
 * ```ts
 * import type { Explicit, Unspecified } from 'type-lattice';
 *
 * declare function load<T = Unspecified>(this: Explicit<T>, key: string): NoInfer<T>;
 *
 * const port = load<number>('port');
 * //=> number
 * //@ts-expect-error a type argument must be written out
 * const host: string = load('host');
 * ```
 *
 * @category Bounds
 */
export type Explicit<T> =
  | WhileGeneric<T, unknown>
  | (IsUnspecified<T> extends true ? Violation<'a type argument must be written out', Unspecified> : never)
  | (IsUnspecified<T> extends true ? never : unknown);

type IsUnspecified<T> = [T] extends [never]
  ? false
  : [T] extends [Unspecified]
    ? IsEqual<T['~unspecified'], true>
    : false;

/**
 * The default of a type parameter that `Explicit` guards.
 *
 * @example
 * ```ts
 * import type { Explicit, Unspecified } from 'type-lattice';
 *
 * declare function query<Row extends object = object & Unspecified>(this: Explicit<Row>, sql: string): NoInfer<Row>[];
 *
 * query<{ id: number }>('select id from users');
 * //@ts-expect-error a type argument must be written out
 * query('select id from users');
 * ```
 *
 * @see {@link Explicit}
 * @category Bounds
 */
export interface Unspecified {
  /** Sets this type apart from any that a caller would write. */
  readonly '~unspecified': true;
}
