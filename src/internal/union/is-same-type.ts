import type { IsAny } from '../../predicate/is-any.js';

/* eslint-disable @typescript-eslint/no-explicit-any -- under an alias for `any`, each `Held` would be a type of its own */
/**
 * Whether two types are the very same one. It looks at no member, and its cost does not grow with a union.
 *
 * The compiler's test for identity compares members, and calls deep types of one generic origin equal. An intersection
 * drops a member only if it is the very same type, and only then can `Mark` be inferred, since no property holds it.
 * Inferred or not, `Mark` swallows the type around it, which spares the check. The test on `keyof` always holds, and
 * makes the other wait while `Right` is generic.
 */
export type IsSameType<Left, Right> = (
  keyof Right extends unknown ? Held<Left, any> & Held<Right, any> : never
) extends Held<unknown, infer Mark> | NoInfer<infer Mark>
  ? IsAny<Mark>
  : never;
/* eslint-enable @typescript-eslint/no-explicit-any */

/** Whether each of `Members`, which are objects, is the very same type as a member of `Union`. */
// A union that remembers the aliases it was made from is another type than one that does not. `& {}` makes it forget.
export type IsAmong<Members, Union> = IsSameType<(Members & {}) | (Union & {}), Union & {}>;

/** Whether `T` is no union. Unlike `IsUnion`, it compares no member with another. */
// The union goes on the left: `keyof` it would be worked out anew for each member.
export type IsOneType<T, Member = T> = Member extends unknown ? IsSameType<T, Member> : never;

interface Held<_T, _Mark> {}
