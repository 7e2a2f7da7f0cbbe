import type { Primitive } from '../../basic/primitive.js';

/**
 * The argument of a look-up's wide overload: `Value` if it may be a member of `Collection`, and otherwise `never`.
 *
 * The standard signature stands ahead of that overload, so that a call that compiles without the rule resolves as it
 * did, and after it, where `bind` and `Parameters` read it. With four candidates, an error names the standard one alone.
 *
 * Everywhere but in a call, this is the standard argument, `Member`, so that the overload passes and refuses nothing
 * more: to compare methods or infer from them, the compiler replaces type parameters by `any` or `unknown`. Nothing
 * infers `Erased`, so in a call it has its default, `never`.
 *
 * Each comparison of two collections instantiates this, so the first test is the least that it can be. The template
 * keeps inference from opening the verdict.
 */
export type LookupArgument<Value, Collection, Member, Erased> = 0 extends Erased
  ? Concealed<Member, Erased>
  : Value & Admission[`${Verdict<Value, Collection>}`];

/**
 * `Member`, once `Erased` is replaced: until then, `keyof Erased & bigint` is not yet `never`, and defers the test.
 *
 * A union of collections can be called only if one overload is identical in all of them. So `Collection` is inferred
 * from `this`, and `Member` travels in `ThisType`, which is empty: the test of identity skips its argument, and `infer`
 * does not.
 */
type Concealed<Member, Erased> =
  ThisType<Member> | (keyof Erased & bigint) extends ThisType<infer Standard> ? Standard : never;

type MemberOf<Collection> = Collection extends readonly unknown[]
  ? Collection[number]
  : Collection extends { has(key: infer Key): unknown }
    ? Key
    : never;

// In generic code a verdict stays unresolved, and nothing is assignable to such a type. Used as an index, it is
// replaced by its constraint. A `string` verdict absorbs every `'apart'`, so one pair that may meet admits the
// argument.
type Admission = { [verdict: string]: unknown; apart: never };

/** An `any` comes here too, since overloads are first tried by subtype. */
type Verdict<Value, Collection> = 0 extends 1 & Value
  ? MemberOf<Collection> extends never
    ? 'apart'
    : 'within'
  : VerdictOnMembers<Value, MemberOf<Collection>>;

/** Most calls have a member of one side within the other, and are spared the test of every pair. */
type VerdictOnMembers<Value, Members> = Extract<Value, Members> | Extract<Members, Value> extends never
  ? 'apart' | VerdictOnPairs<Value, Members>
  : 'within';

type VerdictOnPairs<Value, Member> = Value extends unknown
  ? Member extends unknown
    ? MayMeet<Value, Member> extends true
      ? string
      : 'apart'
    : never
  : never;

type MayMeet<Value, Member> = Value extends Member ? true : Member extends Value ? true : PrimitivesMeet<Value, Member>;

/** A branded primitive is assignable to `object` too, and two different brands never meet. */
type PrimitivesMeet<Value, Member> = Value | Member extends Primitive
  ? Value | Member extends object
    ? false
    : Value & Member extends never
      ? false
      : true
  : false;
