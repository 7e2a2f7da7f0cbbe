import type { Listed, ListedExcept } from './alphabet.js';
import type { TrieNode } from './trie.js';

/** Patterns for the strings that stop short of each word of a trie, or go another way. */
export type LeaveTrie<Nodes extends TrieNode> = Leave<
  Nodes,
  Exclude<Branching<Nodes>[1], ''>,
  OnPathTo<Nodes[0], Exclude<Nodes, Branching<Nodes>>[0]>
>;

type Branching<Node extends TrieNode> = Node extends unknown ? (string extends Node[1] ? never : Node) : never;

/** The prefixes that a prefix pattern starts with. */
type OnPathTo<Prefix extends string, Starts> = [Starts] extends [never]
  ? never
  : Prefix extends unknown
    ? [Extract<Starts, `${Prefix}${string}`>] extends [never]
      ? never
      : Prefix
    : never;

// A string that holds a character which no word has is none of the words, wherever it holds it. So each node lists
// only the characters in use. That is untrue of a pattern, and the nodes on the way to one list them all.
type Leave<Nodes extends TrieNode, Used, Paths extends string> =
  | LeaveNode<Branching<Nodes>, Extract<Used, Listed>, Paths>
  | `${PatternFree<Nodes, Paths>}${string}${ListedExcept<Used>}${string}`;

/** The shortest prefixes under which there are only whole words. */
type PatternFree<Nodes extends TrieNode, Paths extends string> = [Paths] extends [never]
  ? ''
  : Exclude<Children<Branching<Extract<Nodes, [Paths, string]>>>, Paths>;

type Children<Node extends TrieNode> = Node extends unknown ? `${Node[0]}${Exclude<Node[1], ''>}` : never;

type LeaveNode<Node extends TrieNode, Used extends string, Paths> = Node extends unknown
  ? `${Node[0]}${Turns<Node[1], Node[0] extends Paths ? Listed : Used>}`
  : never;

/** Whatever does not start with one of `Next`. A placeholder that another follows takes one character. */
type Turns<Next, Characters extends string, Classes extends string = ClassesOutside<Exclude<Next, ''>>> =
  | ('' extends Next ? never : Empty<Exclude<Next, ''>>)
  | `${Marked<Classes>}${string}`
  | `${Exclude<Exclude<Characters, Classes>, Next>}${string}`;

/** A character without case is in both classes, and only such a one is in their intersection. */
type ClassesOutside<Next> = [Outside<Uppercase<string>, Next> | Outside<Lowercase<string>, Next>] extends [never]
  ? Outside<Uppercase<string> & Lowercase<string>, Next>
  : Outside<Uppercase<string>, Next> | Outside<Lowercase<string>, Next>;

type Outside<Class, Next> = [Extract<Next, Class>] extends [never] ? Class : never;

// A pattern where one can be had: as a literal, each prefix would be offered by editors, and be matched against every
// pattern whenever a union is built.
type Empty<Next, Classes extends string = Outside<Capitalize<string>, Next> | Outside<Uncapitalize<string>, Next>> = [
  Classes,
] extends [never]
  ? ''
  : `${Marked<Classes>}`;

// Where the compiler wants the constraint of a type parameter, it reads a class as `string`. The mark, which every string
// has, survives that. It keeps the pattern from collapsing, so that tagged unions narrow. And it fits the second
// placeholder, which no string does, so that a type parameter within these patterns is still assignable to them.
type Marked<Class extends string> = Class extends unknown
  ? // eslint-disable-next-line @typescript-eslint/no-explicit-any -- only `any` stands between a method and a number
    (Class & Record<MarkOf<Class>, any>) | (string & Record<MarkOf<Class>, number>)
  : never;

/** A key of every string, another for each class. */
type MarkOf<Class> = [
  | (Class extends Uppercase<string> ? 'toUpperCase' : never)
  | (Class extends Lowercase<string> ? 'toLowerCase' : never)
  | (Class extends Capitalize<string> ? 'toLocaleUpperCase' : never)
  | (Class extends Uncapitalize<string> ? 'toLocaleLowerCase' : never),
][0];
