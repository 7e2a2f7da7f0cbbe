import type { RepeatTenTimes } from '../../internal/string/repeat-ten-times.js';
import type { IsTop } from '../../internal/union/is-top.js';
import type { CountLimits, CountPaths, Tally } from './count-paths.js';
import type { Fork } from './fork.js';
import type { IsSurelySmall } from './is-surely-small.js';
import type { DefaultPathDepth, Shallower } from './paths-options.js';

type Hundred = RepeatTenTimes<RepeatTenTimes<'|'>>;
type FiveHundred = `${Hundred}${Hundred}${Hundred}${Hundred}${Hundred}`;
type Thousand = RepeatTenTimes<Hundred>;
type FiveThousand = RepeatTenTimes<FiveHundred>;
type TenThousand = RepeatTenTimes<Thousand>;
type FortyThousand = `${TenThousand}${TenThousand}${TenThousand}${TenThousand}`;
type MoreThan<Count extends string> = `${Count}|${string}`;

/** `pairs` limits the literals times the patterns, in units of 500: the compiler tries each against each. */
type Limits = CountLimits & { pairs: string };

/** What a compile hardly notices. */
type CheapLimits = {
  objects: MoreThan<Thousand>;
  paths: MoreThan<`${TenThousand}${TenThousand}${FiveThousand}`>;
  pairs: MoreThan<FortyThousand>;
};

/** What takes seconds, and still fits in a union. */
type UtmostLimits<Objects> = {
  objects: Objects;
  paths: `${RepeatTenTimes<TenThousand>}${string}`;
  pairs: MoreThan<RepeatTenTimes<FortyThousand>>;
};

/** The depth to list where none is asked for. A type that comes to an end is listed whole if that can be done. */
export type DefaultDepth<T, At extends Fork, End> =
  IsDeep<T, End> extends true
    ? DeepenWithin<At, DefaultPathDepth, CheapLimits, [unknown]>
    : FitsWhole<At, DefaultPathDepth> extends true
      ? DefaultPathDepth
      : DeepenWithin<At, DefaultPathDepth, CheapLimits, [unknown]>;

/** The greatest depth, up to `Wanted`, that can be listed at all. */
export type UtmostDepth<T, At extends Fork, Wanted extends number, End> =
  IsDeep<T, End> extends true
    ? DeepenWithin<At, Wanted, UtmostLimits<MoreThan<TenThousand>>, [unknown]>
    : FitsWhole<At, Wanted> extends true
      ? Wanted
      : DeepenWithin<At, Wanted, UtmostLimits<never>, [unknown]>;

type FitsWhole<At extends Fork, Depth extends number> =
  IsSurelySmall<At, Depth> extends true ? true : Fits<At, Depth, UtmostLimits<never>>;

// Going down a level at a time ends the count before it strays far into a recursive type.
type DeepenWithin<
  At extends Fork,
  Wanted,
  Within extends Limits,
  Levels extends unknown[],
> = Levels['length'] extends Wanted
  ? Wanted
  : Fits<At, [...Levels, unknown]['length'] & number, Within> extends true
    ? DeepenWithin<At, Wanted, Within, [...Levels, unknown]>
    : Levels['length'];

type Fits<At extends Fork, Depth extends number, Within extends Limits> =
  CountPaths<At, Depth, Within> extends infer Sum extends Tally
    ? PairsFit<Sum['literals'], Sum['patterns'], Within['pairs'], ''>
    : false;

/** Multiplies by adding the literals once for each 500 patterns. */
type PairsFit<Literals extends string, Patterns, TooMany, Pairs extends string> = Pairs extends TooMany
  ? false
  : Patterns extends `${FiveHundred}${infer Others}`
    ? PairsFit<Literals, Others, TooMany, `${Pairs}${Literals}`>
    : true;

/** Whether a type is more than ten levels deep, as every recursive one is. */
// Without the tuple, a type from an import that failed would make the answer `any`.
type IsDeep<T, End> = [ValuesBelow<T, 11, End>] extends [never] ? false : true;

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
