import type { Violation } from '../basic/violation.js';
import type { CommonMembers } from '../internal/constraint/common-members.js';
import type { IsTop } from '../internal/union/is-top.js';
import type { MayMeet } from './internal/may-meet.js';
import type { NotAny } from './not-any.js';

/**
 * A constraint that holds where `T` cannot hold an `X`. It judges the inferred type, so it subtracts literals, enum
 * members and template patterns.
 *
 * @remarks
 * Write `T extends Unlike<T, X>`, and repeat the bound in a generic caller. A type that only may hold an `X` is
 * refused: `string` is not unlike `'root'`, nor `number[]` unlike `string[]`, since `[]` is both. `any` is refused, by
 * `never`. Patterns are told apart by their fixed starts and ends, objects by their keys to five levels, and functions
 * by their results. Two unions of more than 24 objects each are told apart by a tag, or by a key that all share. What these
 * do not tell apart is refused.
 *
 * To have a literal inferred, add its primitive to the bound, or declare `T` as `const`.
 *
 * An argument may have unannotated callbacks, or methods that use `this`, except in JavaScript files and where `X` is
 * only numbers.
 *
 * Holes: two object types are unlike if each requires a key that the other does not declare, though one value may have
 * the keys of both. Where nothing at all is inferred for `T`, it takes any object.
 *
 * @typeParam T - The inferred type.
 * @typeParam X - The type that it must not hold.
 *
 * @example
 * ```ts
 * import type { Unlike } from 'type-lattice';
 *
 * declare function register<Name extends string & Unlike<Name, 'root' | `sys-${string}`>>(name: Name): Name;
 *
 * const name = register('guest');
 * //=> 'guest'
 * //@ts-expect-error Violation<"must not be", "sys-log">
 * register('sys-log');
 * ```
 *
 * @see {@link Not}, for a type that also annotates values.
 * @category Negation
 */
// The test holds just where they do not meet. Its object keeps apart two uses that wait, and its `infer` keeps generic code out.
export type Unlike<T, X> =
  Meeting<MayMeet<T, X>, X> extends { type: T; other: X } | (never & infer _)
    ? unknown
    : [NotAny<T>] extends [never]
      ? never
      : Violation<'must not be', CommonMembers<T, X, 'declared'>> | BeforeInference<T, X>;

type Meeting<T, X> = [CommonMembers<T, X, 'declared'>] extends [never] ? never : true;

// An argument with an unannotated callback is first checked with `T` as `unknown`, and has to pass. A real `unknown` is
// no object. A bound that leaves out only numbers is for numbers.
type BeforeInference<T, X> = IsTop<T> extends true ? ([X] extends [number] ? never : object) : never;
