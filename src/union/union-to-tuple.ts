import type { Violation } from '../basic/violation.js';
import type { UnlessGeneric } from '../internal/generic/unless-generic.js';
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
 * The time grows with the cube of the size: 500 members take a second or two.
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

type ListOf<Union> = unknown extends Union ? [Union] : Collect<Union, []>;

type Collect<Rest, Done extends unknown[]> = [Rest] extends [never]
  ? Done
  : Done['length'] extends 1024
    ? Violation<'union has more than 1024 members'>
    : LastMembers<Rest> extends infer Batch extends unknown[]
      ? Batch extends [Filler, ...unknown[]]
        ? [...WithoutFiller<Batch>, ...Done]
        : Collect<Outside<Rest, Batch>, [...Batch, ...Done]>
      : never;

type WithoutFiller<Batch> = Batch extends [Filler, ...infer Rest] ? WithoutFiller<Rest> : Batch;

/** `Exclude` would also take a member that is a subtype of one in the batch. */
type Outside<Member, Batch extends unknown[]> = Member extends Batch[number]
  ? true extends IsAmong<Member, Batch[number]>
    ? never
    : Member
  : Member;

type IsAmong<Member, Others> = Others extends Member ? IsEqual<Member, Others> : false;
