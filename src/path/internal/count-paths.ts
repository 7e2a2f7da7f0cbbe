import type { NextIndex } from '../../internal/list/next-index.js';
import type { Fork } from './fork.js';
import type { AreFew, Concatenated, GroupMembers, GroupSize, KeyGroups } from './key-groups.js';
import type { Shallower } from './paths-options.js';

/** Counts are strings of strokes, which one instantiation can add or compare. */
export type Tally<Objects = string, Literals = string, Patterns = string> = {
  objects: Objects;
  literals: Literals;
  patterns: Patterns;
};

/** Patterns that match a count that is too great. */
export type CountLimits = { objects: string; paths: string };

/**
 * What listing the paths to a depth would come to: the objects that they lead through, and those of them that are
 * literals and patterns. The count stops, with `false`, as soon as it passes a limit.
 */
export type CountPaths<At extends Fork, Depth extends number, Limits extends CountLimits> = Depth extends At['lastAt']
  ? CountKeys<At>
  : AddBranches<CountKeys<At>, At, BranchGroups<At>, '0', Shallower[Depth], Limits>;

type CountKeys<At extends Fork> = Tally<'|', CountNames<At['names']>, [At['signatures']] extends [never] ? '' : '|'>;

type CountNames<Names> = [Names] extends [never]
  ? ''
  : AreFew<Names> extends true
    ? GroupSize<Names>
    : AddSizes<KeyGroups<Names>, '0', ''>;

/** A loop has at most 1,000 rounds, so groups from this one on go uncounted. They start at about 10,000 keys. */
type FirstUncounted = '900';

type AddSizes<Groups, Index extends string, Sum extends string> = Groups extends { [_ in Index]: infer Group }
  ? Index extends FirstUncounted
    ? Sum
    : AddSizes<Groups, NextIndex<Index>, `${Sum}${GroupSize<Group>}`>
  : Sum;

type BranchGroups<At extends Fork> = [At['branchSignatures']] extends [never]
  ? KeyGroups<At['branchNames']>
  : Concatenated<[At['branchSignatures']], KeyGroups<At['branchNames']>>;

type AddBranches<
  Sum,
  At extends Fork,
  Groups,
  Index extends string,
  Depth extends number,
  Limits extends CountLimits,
> = Sum extends Tally
  ? Groups extends { [_ in Index]: infer Group }
    ? Index extends FirstUncounted
      ? Sum
      : AddBranches<
          AddGroup<Sum['objects'], Sum['literals'], Sum['patterns'], At, GroupMembers<Group>, Depth, Limits>,
          At,
          Groups,
          NextIndex<Index>,
          Depth,
          Limits
        >
    : Sum
  : false;

type AddGroup<
  Objects extends string,
  Literals extends string,
  Patterns extends string,
  At extends Fork,
  Keys,
  Depth extends number,
  Limits extends CountLimits,
> = Objects extends Limits['objects']
  ? false
  : `${Literals}${Patterns}` extends Limits['paths']
    ? false
    : Keys extends [never, ...unknown[]]
      ? Tally<Objects, Literals, Patterns>
      : Keys extends [infer Key extends string | number, ...infer Others]
        ? CountPaths<At['below'][Key], Depth, Limits> extends infer Below extends Tally
          ? Key extends At['branchNames']
            ? AddGroup<
                `${Objects}${Below['objects']}`,
                `${Literals}${Below['literals']}`,
                `${Patterns}${Below['patterns']}`,
                At,
                Others,
                Depth,
                Limits
              >
            : AddGroup<
                `${Objects}${Below['objects']}`,
                Literals,
                `${Patterns}${Below['literals']}${Below['patterns']}`,
                At,
                Others,
                Depth,
                Limits
              >
          : false
        : never;
