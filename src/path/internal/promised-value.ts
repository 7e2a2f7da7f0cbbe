import type { SegmentsOf } from './segments.js';
import type { PathEnd, SegmentsInto, ValueAtSegment } from './step.js';

/**
 * What generic code knows of the value at a path. Each step distributes, and so the compiler takes it on the bound of a
 * type parameter. Where the bound lacks a key, a type that extends it may have anything there.
 */
export type PromisedValue<T, Path, Options> = T extends unknown
  ? Path extends unknown
    ? Promised<T, SegmentsOf<Path, T, PathEnd<Options>>, PathEnd<Options>, Options>
    : never
  : never;

type Promised<T, Route, End, Options> = Route extends [infer Key, ...infer Rest]
  ? PromisedUnder<T, Key, Rest, End, Options>
  : Route extends []
    ? T
    : unknown;

type PromisedUnder<T, Key, Rest, End, Options> = T extends null | undefined
  ? undefined
  : Key extends SegmentsInto<T, End>
    ? Promised<ValueAtSegment<T, Key, Options>, Rest, End, Options>
    : unknown;
