import type { DeepContainer, RebuildContainer } from '../internal/deep/container.js';
import type { BeyondKeys, DeepRule } from '../internal/deep/deep-rule.js';
import type { BareView } from '../internal/deep/platform-leaf.js';
import type { IsFew } from '../internal/constraint/is-few.js';
import type { MembersWith, TagOf } from '../internal/constraint/members-by-tag.js';
import type { IsEqual } from '../predicate/is-equal.js';
import type { IsTop } from '../internal/union/is-top.js';
import type { Leaf } from '../internal/deep/leaf.js';
import type { KeepApart } from '../internal/generic/keep-apart.js';
import type { KeysNamed, Spellings } from '../internal/key/same-key.js';
import type { TagKey } from '../internal/key/tag-key.js';
import type { Simplify } from '../basic/simplify.js';
import type { DeepPartial } from '../deep/deep-partial.js';

/**
 * The type of a value between two object types: it has all that `Upper` has, and may have the rest of `Lower`, at any
 * depth.
 *
 * @remarks
 * `Lower` is the subtype, with more keys. Bounds the wrong way round are a compile error. A key of both has `Upper`'s
 * modifiers, and `Upper`'s type where that is a leaf. A key of `Lower` alone is optional, and so is everything under
 * it. Arrays, tuples, maps, sets and promises are entered. Recursive types are evaluated as they are read, so there is
 * no limit on depth. A tuple that holds tuples more than six deep may become an array with those positions and that
 * length. Of two unions of more than 24 objects each, only members with the same literal at a tag are paired: with no
 * such key the result is `Upper`.
 *
 * @typeParam Lower - The fullest that the value can be.
 * @typeParam Upper - The least that it has.
 *
 * @example
 * ```ts
 * import type { Range } from 'type-lattice';
 *
 * type Post = { id: number; title: string; author: { id: number; name: string } };
 *
 * type Loaded = Range<Post, { id: number; author: { id: number } }>;
 * //=> { id: number; title?: string; author: { id: number; name?: string } }
 *
 * //@ts-expect-error is missing the following properties
 * type Backwards = Range<{ id: number }, Post>;
 * ```
 *
 * @see {@link Between}, to bound a type parameter, and {@link IntRange}, for ranges of numbers.
 * @category Bounds
 */
// The test holds a result that waits for a type argument back under this name, and so each level recurs through it.
// Generic code reads `GivenLower` as `unknown`, for which the result is `Upper`.
export type Range<Lower extends Upper, Upper> = [Lower, Upper, never] extends [
  infer GivenLower,
  unknown,
  KeepApart<Lower, Upper>,
]
  ? Spanning<GivenLower, Upper>
  : never;

type NestedRange<Lower, Upper> = [Range<Extract<Lower, Upper>, Upper>][0];

type Spanning<Lower, Upper> = true extends IsTop<Upper> | IsTop<Lower>
  ? Upper
  : IsFew<Entered<Upper>> extends true
    ? SpanningEach<Entered<Lower>, Upper>
    : IsFew<Entered<Lower>> extends true
      ? SpanningEach<Entered<Lower>, Upper>
      : SpanningByTag<Entered<Lower>, Upper, TagOf<Entered<Lower>, Entered<Upper>>>;

type Entered<T> = T extends Leaf ? never : Exclude<T, BareView<T>>;

type SpanningEach<Lower, Upper> = Upper extends Leaf ? Upper : SpanningMember<Extract<Lower, Upper>, Upper>;

/** Two large unions have too many pairs, so only members with the same tag are paired. */
type SpanningByTag<Lower, Upper, Tag> = [Tag] extends [never]
  ? Upper
  : Upper extends Leaf
    ? Upper
    : SpanningEach<MembersWith<Lower, Tag, Upper[Tag & keyof Upper]>, Upper>;

type SpanningMember<Lower, Upper> = [Lower] extends [never]
  ? Upper
  : Lower extends unknown
    ? IsEqual<Lower, Upper> extends true
      ? Upper
      : SpanningKind<Lower, Upper>
    : never;

type SpanningKind<Lower, Upper> = Upper extends DeepContainer
  ? RebuildContainer<Upper, RangeRule<Lower>>
  : SpanningObject<Lower, Upper>;

interface RangeRule<Lower> extends DeepRule {
  output: NestedRange<LowerPart<Lower, this['place']>, this['input']>;
  access: 'unchanged';
  keepsMapKeys: true;
}

/** What the container `Lower` has in the same place. */
type LowerPart<Lower, Place> = unknown extends Place
  ? ContentsOf<Lower>
  : Place extends BeyondKeys<infer Standard>
    ? { [K in keyof Lower as Exclude<K, Standard>]: Lower[K] }
    : LowerAt<Lower, Place>;

type ContentsOf<Container> = Container extends readonly unknown[]
  ? Container[number]
  : Container extends ReadonlyMap<unknown, infer Value>
    ? Value
    : Container extends ReadonlySet<infer Member>
      ? Member
      : Awaited<Container>;

/** Flat, unless that would lose a class's private members. */
type SpanningObject<Lower, Upper> =
  Simplify<Upper> extends Upper ? Simplify<SpanningKeys<Lower, Upper>> : Upper & Simplify<SpanningKeys<Lower, Upper>>;

type SpanningKeys<Lower, Upper> = {
  [K in keyof Upper]: K extends TagKey ? Upper[K] : NestedRange<LowerAt<Lower, K>, Upper[K]>;
} & {
  [K in keyof Lower as Exclude<K, Spellings<keyof Upper> | TagKey>]?: DeepPartial<Lower[K]>;
};

type LowerAt<Lower, Key> = Lower[KeysNamed<Lower, Key> & keyof Lower];
