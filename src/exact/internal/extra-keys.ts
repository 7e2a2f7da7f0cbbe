import type { CompareKeys, Pending, PendingChoice } from './compare-keys.js';

/** Stands for the keys where the types are still new after 20 rounds of five levels. */
export type TooDeepToSearch = false;

/**
 * Keys of `T` that `Shape` does not have, at any depth: `never` if there is none.
 *
 * The search goes in rounds, and starts from each pair of types once. So it ends on recursive types, and its cost is
 * linear where entities refer to each other.
 */
export type ExtraKeys<T, Shape> = SearchOn<CompareKeys<T, Shape>, never, [0]>;

/** `Found` is a union of extra keys and of pending comparisons. */
type SearchOn<Found, Seen, Rounds extends 0[]> = [Found] extends [never]
  ? never
  : [Found] extends [object]
    ? Rounds['length'] extends 20
      ? TooDeepToSearch
      : SearchOn<Resume<Found, Seen, Seen | Found, [...Rounds, 0]>, Seen | Found, [...Rounds, 0]>
    : Exclude<Found, object>;

type Resume<Step, Before, Seen, Rounds extends 0[]> = Step extends unknown
  ? IsSameType<Before | Step, Before> extends true
    ? never
    : Step extends Pending<infer T, infer Shape>
      ? IsSameType<T | Shape, Shape> extends true
        ? never
        : CompareKeys<T, Shape>
      : Step extends PendingChoice<infer T, infer Shapes>
        ? UnlessOneIsEmpty<SearchEach<T, Shapes, Seen, Rounds>>
        : never
  : never;

// The compiler's test for identity gives up on deep types of one generic origin, and calls them equal. A union drops a
// member only if it is the very same type, and is never identical to a type that is no union.
type IsSameType<Left, Right> =
  (<G>() => G extends Pending<Left, 0> | Pending<Right, 0> ? 1 : 2) extends <G>() => G extends Pending<Right, 0> ? 1 : 2
    ? true
    : false;

type SearchEach<T, Shape, Seen, Rounds extends 0[]> = Shape extends unknown
  ? [SearchOn<CompareKeys<T, Shape>, Seen, Rounds>]
  : never;

type UnlessOneIsEmpty<Results extends [unknown]> = [Extract<Results, [never]>] extends [never] ? Results[0] : never;
