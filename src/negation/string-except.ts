import type { LeaveTrie } from './internal/leave-trie.js';
import type { Refusal } from '../internal/constraint/refusal.js';
import type { Trie, TrieNode } from './internal/trie.js';
import type { Violation } from '../basic/violation.js';

/**
 * Every string but these: an ordinary type, for fields, arrays, index signatures and guards.
 *
 * @remarks
 * It leaves out literals, enum members, and prefix patterns such as `data-${string}`. It never admits a literal that is
 * left out, nor `string`, which may be one. Any other pattern, or a brand, gives a `Violation`. So do more than 800
 * distinct prefixes, which is about 180 words: `'do' | 'done'` has four, and the last of a pattern counts as 20.
 *
 * It admits every other string, with one exception. Take the first character at which the string goes another way than
 * all that is left out. The string is refused if all of these hold:
 *
 * - The character is not listed. Listed, in both cases, are printable ASCII, the letters of Latin-1 and Latin Extended-A
 *   but for `ª µ º ŉ ſ`, those of modern Greek, Cyrillic from U+0400 to U+045F, and `ș ț ґ`.
 * - At that place some word goes on with a character of the same case, or with one that has no case. A title-case
 *   letter such as `ǅ` needs no such word.
 * - A prefix pattern goes through that place, or the string has no later listed character that is in none of the words.
 *
 * So `StringExcept<'root'>` takes `'émile'`, `'привет'` and `'日本'`, but not the Armenian `'բարեւ'`, and
 * `StringExcept<'_id'>` does not take `'日本'`.
 *
 * Hole: a pattern passes if its placeholder is `any`, `Uppercase` or `Lowercase`, as if that were never empty.
 *
 * @typeParam Words - The strings to leave out.
 *
 * @example
 * ```ts
 * import type { StringExcept } from 'type-lattice';
 *
 * type Login = StringExcept<'root' | `sys-${string}`>;
 *
 * const logins: Login[] = ['guest', 'roots', 'system'];
 * //@ts-expect-error Type '"root"' is not assignable to type 'Login'
 * const reserved: Login = 'root';
 * ```
 *
 * @see {@link Unlike}, which subtracts any pattern from an inferred type, in every script.
 * @category Negation
 */
// A union keeps its alias in messages and declaration files. `Refusal` lets a generic body read it as a string.
export type StringExcept<Words extends string> =
  ([Words] extends [never] ? string : never) | Refusal<Words, Complement<Words>, string>;

type Complement<Words extends string> = [Trie<`${Words}`>, never] extends [infer Nodes, Words]
  ? [Nodes] extends [TrieNode]
    ? LeaveTrie<Nodes>
    : Nodes extends 'too large'
      ? Violation<'too many prefixes to leave out', 800>
      : Violation<'only literals and prefix patterns can be left out', Words>
  : never;
