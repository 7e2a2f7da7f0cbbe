import type { UnlessGeneric } from '../internal/generic/unless-generic.js';
import type { TagKey } from '../internal/key/tag-key.js';
import type { IsAny } from '../predicate/is-any.js';
import type { Enterable, Leads, Matches, Search } from './internal/find-match.js';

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
    : Search<Enterable<T, Condition, Options>> extends false
      ? never
      : PickFrom<T, Condition, Options>
  : never;

type PickFrom<T, Condition, Options> =
  Enterable<T, Condition, Options> extends never
    ? T
    : Search<Enterable<T, Condition, Options>> extends boolean
      ? PickKept<WithoutTagKey<T>, Condition, Options>
      : Search<Enterable<T, Condition, Options>>;

type WithoutTagKey<T> = TagKey extends keyof T ? { [K in keyof T as Exclude<K, TagKey>]: T[K] } : T;

// An `as` clause that distributes over its key would be worked out twice for each.
type PickKept<T, Condition, Options, Table extends Record<keyof T, unknown> = Leads<T, Condition, Options>> = {
  [K in keyof T as Finds<Table[K]> extends false ? never : K]: PickFromValue<T[K], Condition, Options>;
} & {};

type Finds<Lead> = true extends Lead ? true : Search<Lead>;

type PickFromValue<Value, Condition, Options> =
  Matches<Value, Condition, Options> extends true ? Value : PickFromEach<Value, Condition, Options>;

type PickFromEach<T, Condition, Options> = T extends unknown ? PickFrom<T, Condition, Options> : never;
