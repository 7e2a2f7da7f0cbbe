import type { Violation } from '../../basic/violation.js';
import type { EndlessAt, GrowthLimit, TallyGrowth } from '../../internal/deep/growth.js';
import type { NextIndex } from '../../internal/list/next-index.js';
import type { IsAmong } from '../../internal/union/is-same-type.js';
import type { UnavoidableKeys } from './choices.js';
import type { Compare, Read, SortOf } from './comparison.js';

/** The keys of `T` that `Shape` does not have, at any depth: `never` if there is none, or the limit that was met. */
export type ExtraKeys<T, Shape> = PastFirstLevels<Compare<T, Shape, 3>>;

// A test instantiates each member of the type that it checks, so these steps test a property of the nodes instead.
type PastFirstLevels<Nodes> =
  SortOf<Nodes> extends never
    ? never
    : 'extra' extends SortOf<Nodes>
      ? Read<Nodes, 'extra'>
      : Verdict<Nodes, Reach<Nodes, never, '3', ''>>;

/**
 * `Seen`, and every node that `Nodes` lead to, or a `Violation` at a limit. It ends early at an extra key that no choice
 * can avoid. A node that comes again is not sorted out: its parts are known, and finding it would cost more.
 */
type Reach<Nodes, Seen, Level, Growth extends string> =
  IsAmong<Nodes, Seen> extends true
    ? Seen
    : IsUnavoidable<SortOf<Seen | Nodes>> extends true
      ? Seen | Nodes
      : Level extends '99'
        ? Violation<'nested too deeply to check', 100>
        : GrowthAt<Nodes, Seen, Growth> extends GrowthLimit
          ? EndlessAt<Read<Nodes, 'objectShape'>>
          : Reach<Read<Nodes, 'parts'>, Seen | Nodes, NextIndex<Level>, GrowthAt<Nodes, Seen, Growth>>;

type GrowthAt<Nodes, Seen, Tally extends string> = TallyGrowth<
  Tally,
  Read<Nodes, 'objectShape'>,
  Read<Seen, 'objectShape'>
>;

type IsUnavoidable<Sorts> = 'choice' extends Sorts ? false : 'extra' extends Sorts ? true : false;

type Verdict<Start, All> = '~violation' extends keyof All
  ? All
  : IsUnavoidable<SortOf<All>> extends true
    ? Read<All, 'extra'>
    : 'extra' extends SortOf<All>
      ? UnavoidableKeys<Start, All>
      : never;
