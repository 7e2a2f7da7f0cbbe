import type { AnyList, IsBareArray, IsBareTuple, ListKey, NestsTuplesDeeply } from './list-shape.js';
import type { ByRule, DeepRule, EndsWritable, WithOwnMembers } from './rule.js';

/** An array or a tuple with `Rule` applied to its elements. */
export type RebuildList<T extends AnyList, Rule extends DeepRule> =
  IsBareArray<T> extends true
    ? RebuildArray<T, Rule>
    : IsBareTuple<T> extends true
      ? RebuildTuple<T, Rule>
      : WithOwnMembers<RebuildByPosition<T, Rule>, T, ListKey, Rule>;

type RebuildArray<T extends AnyList, Rule extends DeepRule> =
  EndsWritable<T, unknown[], Rule> extends true ? ByRule<T[number], Rule>[] : readonly ByRule<T[number], Rule>[];

// A mapped type works out a tuple's elements at once, so it would never finish on a recursive tuple.
type RebuildTuple<T extends AnyList, Rule extends DeepRule> =
  NestsTuplesDeeply<T> extends true
    ? RebuildTupleLazily<T, Rule>
    : WithAccess<{ [K in keyof T]: ByRule<T[K], Rule> }, Rule>;

/** Spells out the shapes that positions cannot describe exactly: one or two elements, and then a rest. */
type RebuildTupleLazily<T extends AnyList, Rule extends DeepRule> = T extends readonly [infer First, ...infer Rest]
  ? IsBareArray<Rest> extends true
    ? EndsWritable<T, unknown[], Rule> extends true
      ? [ByRule<First, Rule>, ...ByRule<Rest[number], Rule>[]]
      : readonly [ByRule<First, Rule>, ...ByRule<Rest[number], Rule>[]]
    : RebuildTwoAndRest<T, Rule>
  : RebuildByPosition<T, Rule>;

type RebuildTwoAndRest<T extends AnyList, Rule extends DeepRule> = T extends readonly [
  infer First,
  infer Second,
  ...infer Rest,
]
  ? IsBareArray<Rest> extends true
    ? EndsWritable<T, unknown[], Rule> extends true
      ? [ByRule<First, Rule>, ByRule<Second, Rule>, ...ByRule<Rest[number], Rule>[]]
      : readonly [ByRule<First, Rule>, ByRule<Second, Rule>, ...ByRule<Rest[number], Rule>[]]
    : RebuildByPosition<T, Rule>
  : RebuildByPosition<T, Rule>;

/** An array, and an object for the fixed positions and the length if there are any. */
type RebuildByPosition<T extends AnyList, Rule extends DeepRule> = T extends { 0?: unknown }
  ? RebuildArray<T, Rule> & WithAccess<{ [K in keyof T as PositionOrLength<K>]: ByRule<T[K], Rule> }, Rule>
  : RebuildArray<T, Rule>;

type PositionOrLength<Key> = number extends Key ? never : Extract<Key, number | `${number}` | 'length'>;

type WithAccess<T, Rule extends DeepRule> = Rule['access'] extends 'unchanged'
  ? T
  : Rule['access'] extends 'writable'
    ? { -readonly [K in keyof T]: T[K] }
    : { readonly [K in keyof T]: T[K] };
