import type { Primitive } from '../../basic/primitive.js';
import type { Violation } from '../../basic/violation.js';
import type { DeepContainer } from '../../internal/deep/container.js';
import type { LeafUnder } from '../../internal/deep/deep-options.js';
import type { EndlessAt, GrowthLimit, TallyGrowth } from '../../internal/deep/growth.js';
import type { MaybeSpecial } from '../../internal/deep/maybe-special.js';
import type { BareView } from '../../internal/deep/platform-leaf.js';
import type { Callable } from '../../internal/function/callable.js';
import type { HasPlainKeys } from '../../internal/key/has-plain-keys.js';
import type { NamedKeysOf } from '../../internal/key/named-keys-of.js';
import type { DataKeys, TagKey } from '../../internal/key/tag-key.js';
import type { AnyList } from '../../internal/list/list-shape.js';
import type { NextIndex } from '../../internal/list/next-index.js';
import type { IsAmong } from '../../internal/union/is-same-type.js';
import type { IsTop } from '../../internal/union/is-top.js';
import type { MeetsCondition } from '../../internal/union/meets-condition.js';
import type { IsEqual } from '../../predicate/is-equal.js';

export type Matches<Value, Condition, Options> = Options extends { condition: 'equality' }
  ? IsEqual<Value, Condition>
  : MeetsCondition<Value, Condition>;

/** For each property, `true` if it matches, and otherwise the objects that it holds. */
export type Leads<T, Condition, Options> = { [K in keyof T]-?: LeadOf<T[K], Condition, Options> };

type LeadOf<Value, Condition, Options> =
  Matches<Value, Condition, Options> extends true ? true : Enterable<Value, Condition, Options>;

/** A {@link SearchNode} for each member of `T` that has properties to pick from. */
export type Enterable<T, Condition, Options> = T extends Primitive | void | Callable
  ? never
  : IsWhole<T, Options> extends true
    ? never
    : SearchNode<T, Condition, Options>;

type IsWhole<T, Options> =
  T extends MaybeSpecial<Options>
    ? T extends AnyList
      ? true
      : T extends LeafUnder<Options> | DeepContainer | BareView<T>
        ? true
        : IsTop<T>
    : IsTop<T>;

/** The leads are a property, so that each object is looked into once, whatever levels it turns up in. */
type SearchNode<T, Condition, Options> = {
  boxed: T;
  leads:
    | Leads<T, Condition, Options>[DataKeys<T>]
    | (HasPlainKeys<T> extends true ? never : Leads<T, Condition, Options>[Exclude<NamedKeysOf<T>, TagKey>]);
};

type LeadsIn<Level> = Level['leads' & keyof Level];

/** Whether a match lies in the nodes of `Level` or under them, or the `Violation` of a limit. */
// Most searches end within three levels, where no limit can be met, and are spared the upkeep of the limits.
export type Search<Level> =
  true extends ThreeDown<Level> ? true : ThreeDown<Level> extends never ? false : SearchFar<Level>;

type ThreeDown<Level> = OneDown<OneDown<LeadsIn<Level>>>;

type OneDown<Level> = true extends Level ? true : LeadsIn<Level>;

type SearchFar<Level, Seen = never, Depth = '0', Growth extends string = ''> =
  IsAmong<Level, Seen> extends true
    ? false
    : true extends LeadsIn<Level>
      ? true
      : Depth extends '100'
        ? Violation<'nested too deeply to check', 100>
        : TallyGrowth<Growth, Level, Seen> extends GrowthLimit
          ? EndlessAt<Level>
          : SearchFar<LeadsIn<Level>, Seen | Level, NextIndex<Depth>, TallyGrowth<Growth, Level, Seen>>;
