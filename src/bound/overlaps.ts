import type { Violation } from '../basic/violation.js';
import type { CommonMembers } from '../internal/constraint/common-members.js';
import type { WhileGeneric } from '../internal/generic/while-generic.js';

/**
 * A constraint that holds where some value has both types.
 *
 * @remarks
 * Write it on the parameter, as `item: U & Overlaps<U, T>`. Two object types overlap unless a key of theirs is in
 * conflict within five levels, and two array types always do, in `[]`. A primitive overlaps an object type only if it
 * has that type's keys. `any` and `unknown` overlap every type but `never`. A `T` of `never` passes, as it does
 * every bound. Two unions of more than 24 objects each are told apart by a tag, or by a key that all share.
 *
 * In generic code a type parameter overlaps each type that its bound is within. Whether it overlaps a narrower type is
 * not known: repeat the constraint.
 *
 * @typeParam T - The inferred type.
 * @typeParam Other - The type that it must share a value with.
 *
 * @example
 * ```ts
 * import type { Overlaps } from 'type-lattice';
 *
 * declare function among<T, const U>(list: readonly T[], item: U & Overlaps<U, T>): boolean;
 * declare const sizes: ('s' | 'm')[];
 * declare const input: string | undefined;
 *
 * among(sizes, input);
 * //@ts-expect-error has no value in common with
 * among(sizes, 'xl');
 * ```
 *
 * @category Bounds
 */
export type Overlaps<T, Other> =
  | ([T, never] extends [Other, T]
      ? unknown
      : [CommonMembers<T, Other, 'possible'>] extends [never]
        ? Violation<'has no value in common with', Other>
        : unknown)
  | IfBoundWithin<Other, T>
  | NoInfer<WhileGeneric<[T] extends [unknown] ? 0 : 0, Other>>;

// A test that waits for a type argument ignores its bound, but a write to a generic key is checked against the key's
// constraint. The outer test hides that key where the constraint of a bounded parameter is worked out, which is circular.
type IfBoundWithin<Inner, Outer> = [Inner, never] extends [unknown, Outer]
  ? { within: unknown; outside: never }[Inner extends Outer ? 'within' : 'outside']
  : unknown;
