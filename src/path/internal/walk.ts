import type { IsAny } from '../../predicate/is-any.js';
import type { IsTop } from '../../internal/union/is-top.js';
import type { Violation } from '../../basic/violation.js';
import type { CheckedPath } from './segments.js';
import type { PathEnd, SegmentsInto, ValueAtSegment } from './step.js';

/** The outcome of a path that exists. */
export type PathFound<Value> = {
  value: Value;
};

/** The outcome of a path that does not: why, what followed the wrong segment, and the segments that were possible. */
export type PathRefused<Reason, Rest = [], Possible = never> = {
  reason: Reason;
  rest: Rest;
  possible: Possible;
};

/** The `Violation` of each outcome that is a refusal. */
export type ReasonRefused<Outcome> = Outcome extends { reason: infer Reason } ? Reason : never;

/** Follows a path, and looks at nothing beside it. A union of paths has a union of outcomes. */
export type WalkPath<T, Path, Options> = WalkAhead<T, CheckedPath<Path>, PathEnd<Options>>;

// All members of a union are walked together, which keeps the recursion in tail position.
type WalkAhead<T, Ahead, End> = Ahead extends string
  ? Ahead extends `${infer Key}.${infer Rest}`
    ? WalkInto<T, Key, Rest, End>
    : Ahead extends SegmentsInto<T, End>
      ? PathFound<ValueAtSegment<T, Ahead>>
      : NoSuchKey<T, Ahead, [], End>
  : Ahead extends [infer Key, ...infer Rest]
    ? WalkInto<T, Key, Rest, End>
    : Ahead extends []
      ? PathFound<T>
      : PathRefused<Ahead>;

type WalkInto<T, Key, Rest, End> =
  Key extends SegmentsInto<T, End>
    ? unknown extends ValueAtSegment<T, Key>
      ? WalkIntoOpaque<T, Key, Rest, End>
      : WalkAhead<ValueAtSegment<T, Key>, Rest, End>
    : NoSuchKey<T, Key, Rest, End>;

type NoSuchKey<T, Key, Rest, End> = PathRefused<Violation<'no such key', Key>, Rest, SegmentsInto<T, End>>;

/** Under `any` every path exists. `unknown` has no key, but must not swallow those of the union's other members. */
type WalkIntoOpaque<T, Key, Rest, End> =
  IsTop<ValueAtSegment<T, Key>> extends false
    ? WalkAhead<ValueAtSegment<T, Key>, Rest, End>
    : IsAny<ValueAtSegment<T, Key>> extends true
      ? PathFound<ValueAtSegment<T, Key>>
      : FoundUnknown<WalkAhead<KnownValueAtSegment<T, Key>, Rest, End>>;

type FoundUnknown<Outcome> = Outcome extends PathFound<unknown> ? PathFound<unknown> : Outcome;

type KnownValueAtSegment<T, Key> = T extends unknown
  ? IsTop<ValueAtSegment<T, Key>> extends true
    ? KnownRestElement<T, Key>
    : ValueAtSegment<T, Key>
  : never;

/** Nor must `unknown` at a fixed position swallow the rest of a tuple, where the segment stands for every index. */
type KnownRestElement<T, Key> = [`${number}`, T] extends [Key, readonly unknown[]]
  ? KnownValueAtSegment<T, '10000'>
  : never;
