import type { Violation } from '../basic/violation.js';
import type { DeepContainer } from '../internal/deep/container.js';
import type { LeafUnder } from '../internal/deep/deep-options.js';
import type { Boxed, EndlessAt, GrowthLimit, TallyGrowth } from '../internal/deep/growth.js';
import type { BareView } from '../internal/deep/platform-leaf.js';
import type { UnlessGeneric } from '../internal/generic/unless-generic.js';
import type { HasPlainKeys } from '../internal/key/has-plain-keys.js';
import type { NamedKeysOf } from '../internal/key/named-keys-of.js';
import type { TagKey } from '../internal/key/tag-key.js';
import type { NextIndex } from '../internal/list/next-index.js';
import type { IsAmong } from '../internal/union/is-same-type.js';
import type { IsTop } from '../internal/union/is-top.js';
import type { IsAny } from '../predicate/is-any.js';
import type { IsEqual } from '../predicate/is-equal.js';
import type { IsNever } from '../predicate/is-never.js';

/**
 * Picks the properties whose type is assignable to a condition, at every depth, with the objects that lead to them.
 *
 * @remarks
 * If no property matches, the result is `never`. Optional and nullable objects are entered. Leaves, arrays, maps, sets and
 * promises are matched whole. As in `ConditionalPick`, an optional property matches only if the condition admits
 * `undefined`.
 *
 * Types may be recursive. An object in which the search for a match is not over after 100 levels gives a `Violation`, as
 * does one that makes new types without end.
 *
 * @typeParam T - The object type.
 * @typeParam Condition - The type that a property must be assignable to.
 * @typeParam Options - `{ condition: 'equality' }` asks for the identical type, and `{ leaf: Type }` matches more types
 * whole.
 *
 * @example
 * ```ts
 * import type { DeepConditionalPick } from 'type-lattice';
 *
 * type Order = { id: number; due: Date; buyer?: { name: string; born: Date }; size: { kg: number } };
 *
 * type Dates = DeepConditionalPick<Order, Date>;
 * //=> { due: Date; buyer?: { born: Date } }
 * ```
 *
 * @see {@link ConditionalPick}, {@link DeepPick}
 *
 * @category Deep
 */
export type DeepConditionalPick<
  T,
  Condition,
  Options extends { condition?: 'extends' | 'equality'; leaf?: unknown } = {},
> = [PickFromMembers<T, Condition, Options>] extends [infer Result extends UnlessGeneric<T>]
  ? Result
  : PickFromMembers<T, Condition, Options>;

type PickFromMembers<T, Condition, Options> = T extends unknown
  ? IsAny<T> extends true
    ? T
    : Search<Enterable<T, Options>, Condition, Options> extends false
      ? never
      : PickFrom<T, Condition, Options>
  : never;

type PickFrom<T, Condition, Options> = [Enterable<T, Options>] extends [never]
  ? T
  : Search<Enterable<T, Options>, Condition, Options> extends boolean
    ? {
        [
          K in keyof T as K extends TagKey ? never : IsKept<T[K], Condition, Options> extends false ? never : K
        ]: Matches<T[K], Condition, Options> extends true ? T[K] : PickFromEach<T[K], Condition, Options>;
      } & {}
    : Search<Enterable<T, Options>, Condition, Options>;

type PickFromEach<T, Condition, Options> = T extends unknown ? PickFrom<T, Condition, Options> : never;

type IsKept<Value, Condition, Options> =
  Matches<Value, Condition, Options> extends true ? true : Search<Enterable<Value, Options>, Condition, Options>;

/** `never` is assignable to everything, but meets only the conditions `never`, `unknown` and `any`. */
type Matches<Value, Condition, Options> = Options extends { condition: 'equality' }
  ? IsEqual<Value, Condition>
  : IsNever<Value> extends true
    ? IsNever<Condition> extends true
      ? true
      : IsTop<Condition>
    : [Value] extends [Condition]
      ? true
      : false;

/** The members of `T` that have properties to pick from, each in a box. */
type Enterable<T, Options> =
  IsTop<T> extends true ? never : T extends LeafUnder<Options> | DeepContainer | BareView<T> ? never : Boxed<T>;

/** Whether a match lies in the objects of `Level` or under them, or the `Violation` of a limit. */
type Search<Level, Condition, Options, Seen = never, Depth = '0', Growth extends string = ''> =
  IsAmong<Level, Seen> extends true
    ? false
    : true extends Within<Level, Condition, Options>
      ? true
      : Depth extends '100'
        ? Violation<'nested too deeply to check', 100>
        : TallyGrowth<Growth, Level, Seen> extends GrowthLimit
          ? EndlessAt<Level>
          : Search<
              Within<Level, Condition, Options>,
              Condition,
              Options,
              Seen | Level,
              NextIndex<Depth>,
              TallyGrowth<Growth, Level, Seen>
            >;

/** `true` for each property that matches, and the objects that the others hold. */
type Within<Level, Condition, Options> = Level extends [infer T]
  ? | WithinKey<T, keyof T, Condition, Options>
    | (HasPlainKeys<T> extends true ? never : WithinKey<T, NamedKeysOf<T>, Condition, Options>)
  : never;

type WithinKey<T, Key extends keyof T, Condition, Options> = Key extends TagKey
  ? never
  : Matches<T[Key], Condition, Options> extends true
    ? true
    : Enterable<T[Key], Options>;
