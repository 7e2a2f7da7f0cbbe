import type { RepeatTenTimes } from '../../internal/string/repeat-ten-times.js';
import type { InitialOf } from '../../internal/union/initial.js';
import type { Receiving } from '../../internal/union/receiving.js';
import type { Fork } from './fork.js';
import type { AreFew, GroupSize } from './key-groups.js';
import type { Shallower } from './paths-options.js';

/**
 * Whether a rough count, which errs upwards, shows at most 25,000 paths. Those fit whatever share of them are patterns,
 * so most types are spared the close count. A stroke stands for 25 paths.
 */
export type IsSurelySmall<At extends Fork, Depth extends number> =
  RoughCount<At, Depth> extends infer Count ? (Count extends `${PastRoughLimit}${string}` ? false : true) : never;

/** The least count that is too great. It also stands for keys that cannot be counted cheaply. */
type PastRoughLimit = RepeatTenTimes<RepeatTenTimes<RepeatTenTimes<'|'>>>;

// Each `infer` keeps the compiler from following the recursion where the fork is not known yet.
type RoughCount<At extends Fork, Depth extends number> =
  RoughNames<At['names']> extends infer Own extends string
    ? Depth extends At['lastAt']
      ? Own
      : AddBelow<Own, At['branchNames'], At['below'], Shallower[Depth]> extends infer Sum extends string
        ? AddBelow<Sum, At['branchSignatures'], At['below'], Shallower[Depth]>
        : never
    : never;

/** Many names take a stroke for each initial, if there are few initials and few names under each. */
type RoughNames<Names extends string> =
  AreFew<Names> extends true
    ? '|'
    : AreFew<InitialOf<Names>> | FewByInitial<Names>[InitialOf<Names>] extends true
      ? GroupSize<InitialOf<Names>>
      : PastRoughLimit;

type FewByInitial<Names extends string> = { [Name in Names as InitialOf<Name>]: AreFew<Name> };

/** Each branch takes a stroke, which covers a short one: it has few names, and no branches of its own. */
type AddBelow<
  Sum extends string,
  Keys extends string | number,
  Below extends Fork['below'],
  Depth extends number,
> = `${Keys}` extends never
  ? Sum
  : AreFew<`${Keys}`> extends true
    ? AddLongBranches<`${Sum}${GroupSize<`${Keys}`>}`, LongBranches<Below, Keys>, Below, Depth>
    : PastRoughLimit;

type LongBranches<Below extends Fork['below'], Key extends string | number> = Key extends unknown
  ? IsShortBranch<Below[Key]> extends true
    ? never
    : Key
  : never;

type IsShortBranch<At extends Fork> = At['branchNames'] | At['branchSignatures'] extends never
  ? AreFew<At['names']>
  : false;

type AddLongBranches<
  Sum extends string,
  Keys,
  Below extends Fork['below'],
  Depth extends number,
> = Sum extends `${PastRoughLimit}${string}`
  ? PastRoughLimit
  : LastKey<Keys> extends infer Key extends string | number
    ? RoughCount<Below[Key], Depth> extends infer Count extends string
      ? AddLongBranches<`${Sum}${Count}`, OtherKeys<Keys, Key>, Below, Depth>
      : never
    : Sum;

/** One of the keys, or `unknown` if there is none. */
type LastKey<Keys> =
  (Keys extends unknown ? Receiving<() => Keys> : never) extends Receiving<infer Overloads>
    ? Overloads extends () => infer Last
      ? Last
      : unknown
    : never;

// `Exclude` would also drop a pattern that this one covers.
type OtherKeys<Keys, Key> = Keys extends Key ? (Key extends Keys ? never : Keys) : Keys;
