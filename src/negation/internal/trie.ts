import type { AnyMember } from '../../internal/union/any-member.js';
import type { NamedKey } from '../../internal/key/named-key.js';
import type { RepeatTenTimes } from '../../internal/string/repeat-ten-times.js';

/**
 * One prefix of the words. `next` is the characters that follow it, with `''` if it is a whole word. It is `string` where
 * a pattern lets anything follow.
 */
export type TrieNode = [prefix: string, next: string];

/** A node for each prefix of the words, or else `'too large'` or `'irregular'`. */
export type Trie<Words extends string> = Walk<'', Words, [], never, PrefixLimit>;

// A count in strokes, with one for the empty prefix. Tuples would cost a type for each position of each length.
type PrefixLimit = `|${RepeatTenTimes<RepeatTenTimes<'||||||||'>>}`;

/** What a node takes from the limit. The path to a pattern lists whole alphabets. */
type Weight<Rests> = string extends Rests ? RepeatTenTimes<'||'> : '|';

/** A node that has branches left to walk, with the rest of each word there. */
type Fork = [prefix: string, rests: string, unwalked: string];

// Depth first, so that too many words are found out after few of them. The compiler allows 1,000 steps: one a node.
type Walk<
  Prefix extends string,
  Rests extends string,
  Forks extends Fork[],
  Nodes,
  Allowance,
  Next = Heads<Rests>,
  Sole extends string = SoleBranch<Next>,
> = Allowance extends `${Weight<Rests>}${infer Left}`
  ? '' extends Sole
    ? IsRegular<Next, Rests> extends true
      ? WithFork<Forks, Prefix, Rests, Branches<Next>> extends [
          infer Last extends Fork,
          ...infer Earlier extends Fork[],
        ]
        ? Walk<
            `${Last[0]}${NextBranch<Last[2]>}`,
            After<Last[1], NextBranch<Last[2]>>,
            WithFork<Earlier, Last[0], Last[1], LaterBranches<Last[2]>>,
            Nodes | [Prefix, Next],
            Left
          >
        : Nodes | [Prefix, Next]
      : 'irregular'
    : Walk<`${Prefix}${Sole}`, After<Rests, Sole>, Forks, Nodes | [Prefix, Next], Left>
  : 'too large';

type WithFork<Forks extends Fork[], Prefix, Rests, Unwalked> = [Unwalked] extends [never]
  ? Forks
  : [[Prefix, Rests, Unwalked], ...Forks];

type Heads<Rest> = Rest extends `${infer Head}${string}` ? Head : Rest;

type Branches<Next> = string extends Next ? never : Exclude<Next, ''>;

/** The one character that follows, or `''`. Most nodes have just one, and need no fork. */
type SoleBranch<Next> = [Placeholders<Next> | LaterBranches<Branches<Next>>] extends [never]
  ? [Next] extends ['']
    ? ''
    : NextBranch<Branches<Next>>
  : '';

/** Whether anything may follow, or else only fixed characters do. */
type IsRegular<Next, Rests> = string extends Rests ? true : [Placeholders<Next>] extends [never] ? true : false;

type Placeholders<Head> = Head extends string ? ([NamedKey<Head>] extends [never] ? Head : never) : never;

type NextBranch<Unwalked> = AnyMember<Unwalked> & string;

type LaterBranches<Unwalked> = Exclude<Unwalked, NextBranch<Unwalked>>;

type After<Rest, Head extends string> = Rest extends `${Head}${infer Tail}` ? Tail : never;
