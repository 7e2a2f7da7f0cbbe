import type { Violation } from '../basic/violation.js';
import type { UnlessGeneric } from '../internal/generic/unless-generic.js';
import type { InitialOf, WithInitial } from '../internal/union/initial.js';
import type { IsTop } from '../internal/union/is-top.js';
import type { Filler, LastMembers } from '../internal/union/last-members.js';
import type { IsEqual } from '../predicate/is-equal.js';

/**
 * A tuple with one element for each member of a union, in the compiler's own order.
 *
 * @remarks
 * That order is not the written one, and may change with the compiler or with unrelated code: rely only on the length
 * and on the elements. `boolean` has two members, and `never` none. A union of more than 1,024 members gives a
 * `Violation`. Generic code can read the result as an array of the members.
 *
 * Several hundred members may take seconds, more so if they are objects or begin alike.
 *
 * @typeParam Union - The union.
 *
 * @example
 * ```ts
 * import type { UnionToTuple } from 'type-lattice';
 *
 * type Count = UnionToTuple<'get' | 'post' | 'put'>['length'];
 * //=> 3
 * type Only = UnionToTuple<'get'>;
 * //=> ['get']
 * ```
 *
 * @category Unions
 */
export type UnionToTuple<Union> = [ListOf<Union>] extends [infer Result extends UnlessGeneric<ListOf<Union>>]
  ? Result
  : Union[];

type ListOf<Union> = IsTop<Union> extends true ? [Union] : Collect<Union, [], 32>;

/** Each batch costs the square of what is left, so at the length `SplitAt` the rest is split by its initials. */
type Collect<Rest, Done extends unknown[], SplitAt> = '1024' extends keyof Done
  ? Violation<'union has more than 1024 members'>
  : [Rest] extends [never]
    ? Done
    : Done['length'] extends SplitAt
      ? CollectEachInitial<Rest, Collect<InitialOf<Rest>, [], never>, Done>
      : LastMembers<Rest> extends infer Batch extends unknown[]
        ? Batch extends [Filler, ...unknown[]]
          ? Collect<never, [...WithoutFiller<Batch>, ...Done], never>
          : Collect<Outside<Rest, Batch>, [...Batch, ...Done], SplitAt>
        : never;

type CollectEachInitial<Rest, Initials, Done> = Done extends unknown[]
  ? Initials extends [...infer Earlier, infer Initial]
    ? CollectEachInitial<Rest, Earlier, Collect<WithInitial<Rest, Initial>, Done, never>>
    : Initials extends Violation
      ? Initials
      : Done
  : Done;

type WithoutFiller<Batch> = Batch extends [Filler, ...infer Rest] ? WithoutFiller<Rest> : Batch;

/** `Exclude` would also take a member that is a subtype of one in the batch. */
type Outside<Member, Batch extends unknown[]> = Member extends Batch[number]
  ? true extends IsAmong<Member, Batch[number]>
    ? never
    : Member
  : Member;

type IsAmong<Member, Others> = Others extends Member ? IsEqual<Member, Others> : false;
