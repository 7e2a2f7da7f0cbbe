import type { ExceptMark } from '../../internal/constraint/except-mark.js';
import type { StringExcept } from '../string-except.js';

/**
 * `StringExcept<Words>` as two members of a union, and not four hundred. The compiler multiplies out an intersection of
 * unions and gives up at 100,000 members, but it does not look into a `NoInfer`.
 *
 * Out of one it reads only the constraint, which is `string` here. So the first member has a mark that every string
 * fits. By that mark it fits the second member of the same words, or of fewer, which no string does.
 */
export type StringOtherThan<Words extends string> =
  // eslint-disable-next-line @typescript-eslint/no-explicit-any -- only `any` stands between a method and a number
  (NoInfer<StringExcept<Words> | ReadAsString | NoString> & Marked<any, Words>) | Marked<number, Words>;

// The compiler takes a marked `string` to be equal to any literal, but not a template. So tagged unions narrow.
type Marked<Method, Words> = [`${string & { length: number }}` & { substr: Method } & ExceptMark<Words>][0];

/** No string is one, yet its constraint is `string`, which swallows the patterns beside it. */
type ReadAsString = Uppercase<string & { '~none': never }>;

/** `NoInfer` is dropped from a union with no object type in it. This has one, and its constraint is `never`. */
type NoString = [string & NoInfer<number & { '~none': never }> & { '~none': never }][0];
