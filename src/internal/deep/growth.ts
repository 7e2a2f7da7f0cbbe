import type { Violation } from '../../basic/violation.js';
import type { IsAmong } from '../union/is-same-type.js';

/**
 * For a search that goes down a type level by level: the tally of levels in a row that look like those of a type that
 * makes new types without end, as `type Grow<T> = { left: Grow<[T]>; right: Grow<T[]> }` does. `Level` and `Seen` are
 * unions of object types, each {@link Boxed}.
 *
 * Such a level has over 25 types, with at most 25 sets of keys between them, and at most 25 that were met before. An
 * empty level leaves the tally as it is, and one that brings a new key starts it again. No type can count a larger union.
 */
export type TallyGrowth<Tally extends string, Level, Seen> =
  HasOver25<Level> extends false
    ? [Level] extends [never]
      ? Tally
      : ''
    : HasOver25<KeySets<Level>> extends true
      ? ''
      : HasOver25<Among<Level, Seen>> extends true
        ? ''
        : BoxedKeys<Level> extends BoxedKeys<Seen>
          ? `${Tally}|`
          : '|';

/** The tally at which a search gives up, and what it then says. */
export type GrowthLimit = '|||';
export type EndlessAt<Level> = [Violation<'makes new types without end, at', BoxedKeys<Level>>][0];

export type Boxed<T> = [T];

type BoxedKeys<Boxes> = Boxes extends [infer T] ? (T extends unknown ? keyof T : never) : never;

/** The template makes a union that does not remember whose keys it has, so that equal sets are one type. */
type KeySets<Boxes> = Boxes extends unknown ? Boxed<`.${BoxedKeys<Boxes> & string}`> : never;

type Among<Boxes, Others> = Boxes extends unknown ? (IsAmong<Boxes, Others> extends true ? Boxes : never) : never;

/** The compiler tries the members of a property one by one against a tagged union only while there are at most 25. */
type HasOver25<Boxes> = { tag: Boxes | 0 } extends { tag: Boxes } | { tag: 0 } ? false : true;
