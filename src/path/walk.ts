import type { IsUnknown } from '../core/is-unknown.js';
import type { Violation } from '../core/violation.js';
import type { SegmentsOf } from './segments.js';
import type { PathEnd, SegmentsInto, ValueAtSegment } from './step.js';

/** The outcome of a path that exists. */
export interface PathFound<Value> {
  value: Value;
}

/** The outcome of a path that does not: why, the segments that did exist, and those that could have come next. */
export interface PathRefused<Reason, Walked = [], Possible = never> {
  reason: Reason;
  walked: Walked;
  possible: Possible;
}

/** The `Violation` of each outcome that is a refusal. */
export type ReasonRefused<Outcome> = Outcome extends PathRefused<infer Reason, unknown, unknown> ? Reason : never;

/** The `Violation` for each path that does not exist, or `never`. */
export type PathFault<T, Path, Options> = ReasonRefused<WalkPath<T, Path, Options>>;

/** Follows a path, and looks at nothing beside it. A union of paths has a union of outcomes. */
export type WalkPath<T, Path, Options> = WalkSegments<T, SegmentsOf<Path>, PathEnd<Options>, [], never>;

// All members of a union are walked together, which keeps the recursion in tail position. `Unseen` becomes `unknown`
// once one of them has led to `unknown`, which would otherwise swallow the keys of the rest.
type WalkSegments<T, Ahead, End, Walked extends unknown[], Unseen> = Ahead extends [infer Key, ...infer Rest]
  ? Key extends SegmentsInto<T, End>
    ? IsUnknown<ValueAtSegment<T, Key, End>> extends true
      ? WalkSegments<KnownValueAtSegment<T, Key, End>, Rest, End, [...Walked, Key], unknown>
      : WalkSegments<ValueAtSegment<T, Key, End>, Rest, End, [...Walked, Key], Unseen>
    : PathRefused<Violation<'no such key', Key>, Walked, SegmentsInto<T, End>>
  : Ahead extends []
    ? PathFound<T | Unseen>
    : PathRefused<Ahead>;

type KnownValueAtSegment<T, Key, End> = T extends unknown
  ? unknown extends ValueAtSegment<T, Key, End>
    ? never
    : ValueAtSegment<T, Key, End>
  : never;
