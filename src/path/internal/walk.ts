import type { IsAny } from '../../predicate/is-any.js';
import type { KeyName } from '../../internal/key/same-key.js';
import type { IsTop } from '../../internal/union/is-top.js';
import type { Violation } from '../../basic/violation.js';
import type { CheckedPath } from './segments.js';
import type { KnownValueAtSegment, PathEnd, SegmentsInto, ValueAtSegment } from './step.js';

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
export type WalkPath<T, Path, Options> = WalkAhead<
  T,
  CheckedPath<Path, T, PathEnd<Options>>,
  PathEnd<Options>,
  Options
>;

// All members of a union are walked together, which keeps the recursion in tail position.
type WalkAhead<T, Ahead, End, Options> = Ahead extends string
  ? Ahead extends `${infer Key}.${infer Rest}`
    ? WalkInto<T, Key, Rest, End, Options>
    : Ahead extends SegmentsInto<T, End>
      ? PathFound<ValueAtSegment<T, Ahead, Options>>
      : WalkByName<T, Ahead, [], End, Options>
  : Ahead extends [infer Key, ...infer Rest]
    ? WalkInto<T, Key, Rest, End, Options>
    : Ahead extends []
      ? PathFound<T>
      : PathRefused<Ahead>;

// Without the `infer`s, generic code would multiply the branches of each step with those of the next. TypeScript 6 then
// spends seconds on each completion.
type WalkInto<T, Key, Rest, End, Options> =
  Key extends SegmentsInto<T, End>
    ? ValueAtSegment<T, Key, Options> extends infer Value
      ? unknown extends Value
        ? KnownValueAtSegment<T, Key> extends infer Known
          ? WalkIntoOpaque<Value, Known, Rest, End, Options>
          : never
        : WalkAhead<Value, Rest, End, Options>
      : never
    : WalkByName<T, Key, Rest, End, Options>;

/** A branded string is a segment only under its name. */
type WalkByName<T, Key, Rest, End, Options> = [Key] extends [KeyName<Key>]
  ? NoSuchKey<T, Key, Rest, End>
  : KeyName<Key> extends SegmentsInto<T, End>
    ? WalkInto<T, KeyName<Key>, Rest, End, Options>
    : NoSuchKey<T, Key, Rest, End>;

type NoSuchKey<T, Key, Rest, End> = PathRefused<Violation<'no such key', Key>, Rest, SegmentsInto<T, End>>;

/** Under `any` every path exists. `unknown` has no key, but the union's other members, the `Known` ones, may. */
type WalkIntoOpaque<Value, Known, Rest, End, Options> =
  IsTop<Value> extends false
    ? WalkAhead<Value, Rest, End, Options>
    : IsAny<Value> extends true
      ? PathFound<Value>
      : FoundUnknown<WalkAhead<Known, Rest, End, Options>>;

type FoundUnknown<Outcome> = Outcome extends PathFound<unknown> ? PathFound<unknown> : Outcome;
