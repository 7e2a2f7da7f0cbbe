import type { Fork } from './fork.js';
import type { Shallower } from './paths-options.js';

// Each time the compiler forms a union, it tries every literal in it against every pattern. So the paths that are
// literals and those that are patterns are listed apart, and meet only once, in the result.
//
// `Lead` is what stands before a key: nothing at the start of a path, and else a dot.

/** The paths of at most `Depth` segments that are literals. */
export type LiteralPaths<
  At extends Fork,
  Depth extends number,
  Lead extends string,
  Chosen,
> = Depth extends At['lastAt']
  ? Spelled<At['names'], Lead, Chosen>
  : Spelled<At['endingNames'], Lead, Chosen> | LiteralsThrough<At, At['branchNames'], Shallower[Depth], Lead, Chosen>;

/** The paths of at most `Depth` segments that are patterns. */
export type PatternPaths<At extends Fork, Depth extends number, Lead extends string, Chosen> = At['isAny'] extends true
  ? `${Lead}${string}` | ('bracketNotation' extends Chosen ? `[${number}]${string}` : never)
  : Depth extends At['lastAt']
    ? Spelled<At['signatures'], Lead, Chosen>
    : | Spelled<At['endingSignatures'], Lead, Chosen>
      | LiteralsThrough<At, At['branchSignatures'], Shallower[Depth], Lead, Chosen>
      | PatternsThrough<At, At['branchSignatures'], Shallower[Depth], Lead, Chosen>
      | PatternsThrough<At, At['branchNames'], Shallower[Depth], Lead, Chosen>;

type LiteralsThrough<At extends Fork, Key, Depth extends number, Lead extends string, Chosen> = Key extends
  string | number
  ? `${Spelled<Key, Lead, Chosen>}${LiteralPaths<At['below'][Key], Depth, '.', Chosen>}`
  : never;

type PatternsThrough<At extends Fork, Key, Depth extends number, Lead extends string, Chosen> = Key extends
  string | number
  ? `${Spelled<Key, Lead, Chosen>}${PatternPaths<At['below'][Key], Depth, '.', Chosen>}`
  : never;

type Spelled<Keys extends string | number, Lead extends string, Chosen> = 'bracketNotation' extends Chosen
  ? Bracketed<Keys, Lead>
  : `${Lead}${Keys}`;

type Bracketed<Key extends string | number, Lead extends string> = Key extends number | `${number}`
  ? `[${Key}]`
  : `${Lead}${Key}`;
