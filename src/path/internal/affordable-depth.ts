import type { AnyMember } from '../../internal/union/any-member.js';
import type { IsTop } from '../../internal/union/is-top.js';
import type { RepeatTenTimes } from '../../internal/string/repeat-ten-times.js';
import type { Shallower } from './paths-options.js';
import type { SegmentsInto, ValueAtSegment } from './step.js';

// Counts are strings of strokes, which one instantiation can add or compare.
export type ThousandObjects = RepeatTenTimes<RepeatTenTimes<RepeatTenTimes<'|'>>>;
export type TenThousandObjects = RepeatTenTimes<ThousandObjects>;

/**
 * The greatest depth, up to `Wanted`, at which listing the paths of `T` opens no more than `Budget` objects.
 *
 * Only a type that is more than ten levels deep, as every recursive one is, is counted at all.
 */
export type AffordableDepth<T, Wanted, Budget extends string, End> = [ValuesBelow<T, 11, End>] extends [never]
  ? Wanted
  : DeepenWithin<T, Wanted, Budget, End, [unknown]>;

type ValuesBelow<T, Levels extends number, End> = Levels extends 0
  ? T
  : ValuesBelow<ChildValues<T, End>, Shallower[Levels], End>;

type ChildValues<T, End> = T extends End
  ? never
  : T extends readonly unknown[]
    ? KnownValues<T, number>
    : KnownValues<T, keyof T>;

// One `any` or `unknown` swallows a union, and only then are the keys read one by one.
type KnownValues<T, Keys extends keyof T> = unknown extends T[Keys] ? KnownValue<T, Keys> : T[Keys];
type KnownValue<T, Key extends keyof T> = Key extends unknown ? (IsTop<T[Key]> extends true ? never : T[Key]) : never;

// Going down a level at a time ends the count before any tally grows far past the budget.
type DeepenWithin<T, Wanted, Budget extends string, End, Levels extends unknown[]> = Levels['length'] extends Wanted
  ? Wanted
  : ObjectsOpened<T, Levels['length'], End> extends `${Budget}|${string}`
    ? Levels['length']
    : DeepenWithin<T, Wanted, Budget, End, [...Levels, unknown]>;

/** One stroke for `T`, and one for each path of at most `Levels` segments that leads to an object. */
type ObjectsOpened<T, Levels extends number, End> = Levels extends 0
  ? '|'
  : SumObjectsOpened<Branches<T, BranchKeys<T, End>, []>, Shallower[Levels], End, '|'>;

type SumObjectsOpened<Values, Levels extends number, End, Tally extends string> = Values extends [
  infer Value,
  ...infer Rest,
]
  ? SumObjectsOpened<Rest, Levels, End, `${Tally}${ObjectsOpened<Value, Levels, End>}`>
  : Tally;

/** The segments that lead to something with segments of its own. */
type BranchKeys<T, End> = T extends unknown ? KeepBranchKeys<T, SegmentsInto<T, End>, End> : never;

type KeepBranchKeys<T, Key, End> = Key extends string
  ? [SegmentsInto<ValueAtSegment<T, Key>, End>] extends [never]
    ? never
    : Key
  : never;

/** The values at `Keys`, as a tuple. Each costs a pass over the keys, so a very wide object is undercounted. */
type Branches<T, Keys, Done extends unknown[]> = [Keys] extends [never]
  ? Done
  : Done['length'] extends 100
    ? Done
    : Branches<T, Exclude<Keys, AnyMember<Keys>>, [...Done, ValueAtSegment<T, AnyMember<Keys>>]>;
