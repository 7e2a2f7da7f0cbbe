import type { AndOwnMembers, ByRule, ByRuleAt, DeepRule, EndsWritable } from './deep-rule.js';
import type { AnyList, IsBareArray, IsBareTuple, ListKey, NestsTuplesDeeply } from '../list/list-shape.js';
import type { PresentValue } from '../key/present-value.js';

/** An array or a tuple with `Rule` applied to its elements. */
export type RebuildList<T extends AnyList, Rule extends DeepRule> =
  IsBareArray<T> extends true
    ? EndsWritable<T, unknown[], Rule> extends true
      ? ByRule<T[number], Rule>[]
      : readonly ByRule<T[number], Rule>[]
    : IsBareTuple<T> extends true
      ? RebuildTuple<T, Rule>
      : AndOwnMembers<RebuildByPosition<T, Rule>, T, ListKey, Rule>;

// A mapped type works out a tuple's elements at once, so it would never finish on a recursive tuple.
type RebuildTuple<T extends AnyList, Rule extends DeepRule> =
  NestsTuplesDeeply<T> extends true
    ? RebuildTupleLazily<T, Rule>
    : WithAccess<{ [K in keyof T]: RebuildElement<T, K, Rule> }, Rule>;

type RebuildElement<T, Key extends keyof T, Rule extends DeepRule> = ByRuleAt<
  PresentValue<T, Key> | LostVoid<T, Key>,
  Key,
  Rule
>;

/**
 * The `void` that `Required` takes from an optional element along with `undefined`. The first test is on the whole
 * tuple, so that it does not wait for an element whose type is generic.
 */
type LostVoid<T, Key extends keyof T> = T extends Partial<Required<T>> ? never : void extends T[Key] ? void : never;

/** Spells out the shapes that positions cannot describe exactly: one or two elements, and then a rest. */
type RebuildTupleLazily<T extends AnyList, Rule extends DeepRule> = T extends readonly [infer First, ...infer Rest]
  ? IsBareArray<Rest> extends true
    ? EndsWritable<T, unknown[], Rule> extends true
      ? [ByRuleAt<First, '0', Rule>, ...ByRule<Rest[number], Rule>[]]
      : readonly [ByRuleAt<First, '0', Rule>, ...ByRule<Rest[number], Rule>[]]
    : RebuildTwoAndRest<T, Rule>
  : RebuildByPosition<T, Rule>;

type RebuildTwoAndRest<T extends AnyList, Rule extends DeepRule> = T extends readonly [
  infer First,
  infer Second,
  ...infer Rest,
]
  ? IsBareArray<Rest> extends true
    ? EndsWritable<T, unknown[], Rule> extends true
      ? [ByRuleAt<First, '0', Rule>, ByRuleAt<Second, '1', Rule>, ...ByRule<Rest[number], Rule>[]]
      : readonly [ByRuleAt<First, '0', Rule>, ByRuleAt<Second, '1', Rule>, ...ByRule<Rest[number], Rule>[]]
    : RebuildByPosition<T, Rule>
  : RebuildByPosition<T, Rule>;

/** An array, and an object for the fixed positions and the length if there are any. */
type RebuildByPosition<T extends AnyList, Rule extends DeepRule> = T extends { 0?: unknown }
  ? RebuildUnordered<T, Rule> & WithAccess<RebuildPositions<T, Rule>, Rule>
  : RebuildUnordered<T, Rule>;

type RebuildUnordered<T extends AnyList, Rule extends DeepRule> =
  EndsWritable<T, unknown[], Rule> extends true ? RebuildAnyElement<T, Rule>[] : readonly RebuildAnyElement<T, Rule>[];

/** A tuple's elements go to the rule one by one: its output for a union need not admit its output for a member. */
type RebuildAnyElement<T extends AnyList, Rule extends DeepRule> =
  IsBareTuple<T> extends true ? { [K in keyof T]: RebuildElement<T, K, Rule> }[number] : ByRule<T[number], Rule>;

type RebuildPositions<T, Rule extends DeepRule> = {
  [K in keyof T as PositionOrLength<K>]: K extends 'length' ? T[K] : RebuildElement<T, K, Rule>;
};

type PositionOrLength<Key> = number extends Key ? never : Extract<Key, number | `${number}` | 'length'>;

type WithAccess<T, Rule extends DeepRule> = Rule['access'] extends 'unchanged'
  ? T
  : Rule['access'] extends 'writable'
    ? { -readonly [K in keyof T]: T[K] }
    : { readonly [K in keyof T]: T[K] };
