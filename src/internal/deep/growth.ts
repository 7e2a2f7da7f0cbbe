import type { Violation } from '../../basic/violation.js';
import type { IsFew } from '../constraint/is-few.js';
import type { Among } from '../union/among.js';

/**
 * For a search that goes down a type level by level: the tally of levels in a row that look like those of a type that
 * makes new types without end, as `type Grow<T> = { left: Grow<[T]>; right: Grow<T[]> }` does. `Level` and `Seen` are
 * unions of object types, each {@link Boxed}.
 *
 * Such a level has over 24 types, with at most 24 sets of keys between them, and at most 24 that were met before. An
 * empty level leaves the tally as it is, and one that brings a new key starts it again. No type can count a larger union.
 */
// The types that were met before are sought last, since that takes a pass over `Seen` for each.
export type TallyGrowth<Tally extends string, Level, Seen> =
  IsFew<Level> extends true
    ? [Level] extends [never]
      ? Tally
      : ''
    : IsFew<KeySets<Level>> extends false
      ? ''
      : BoxedKeys<Level> extends BoxedKeys<Seen>
        ? IsFew<Among<Level, Seen>> extends true
          ? `${Tally}|`
          : ''
        : '|';

/** The tally at which a search gives up, and what it then says. */
export type GrowthLimit = '|||';
export type EndlessAt<Level> = [Violation<'makes new types without end, at', BoxedKeys<Level>>][0];

// No tuple, since the compiler lists the members of `Array` anew for each.
export type Boxed<T> = { boxed: T };

type BoxedKeys<Boxes> = Boxes extends { boxed: infer T } ? (T extends unknown ? keyof T : never) : never;

/** The template makes a union that does not remember whose keys it has, so that equal sets are one type. */
type KeySets<Boxes> = Boxes extends unknown ? Boxed<`.${BoxedKeys<Boxes> & string}`> : never;
