import type { Violation } from '../basic/violation.js';
import type { CommonMembers } from '../internal/constraint/common-members.js';

/**
 * A constraint that holds where some value has both types.
 *
 * @remarks
 * Write it on the parameter, as `item: U & Overlaps<U, T>`. Two object types overlap unless a key of theirs is in
 * conflict within five levels, and two array types always do, in `[]`. A primitive overlaps an object type only if it
 * has that type's keys. `any` and `unknown` overlap every type but `never`. A `T` of `never` passes, as it does
 * every bound.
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
export type Overlaps<T, Other> = [T, never] extends [Other, T]
  ? unknown
  : [CommonMembers<T, Other, 'possible'>] extends [never]
    ? Violation<'has no value in common with', Other>
    : unknown;
