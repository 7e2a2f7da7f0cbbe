import type { ExceptMark } from '../internal/constraint/except-mark.js';
import type { Refusal } from '../internal/constraint/refusal.js';
import type { StringExcept } from './string-except.js';

/**
 * The strings of a `Not`: those of `StringExcept`, in a form that can be intersected.
 *
 * @remarks
 * Hovers and declaration files show this name where a {@link Not} leaves out a string. It admits the same literals as
 * {@link StringExcept}, and gives the same `Violation`. Prefer that one, unless you intersect two: this type fits no
 * `StringExcept`, and cannot be the key of an index signature.
 *
 * @typeParam Words - The strings to leave out.
 *
 * @example
 * ```ts
 * import type { StringOtherThan } from 'type-lattice';
 *
 * type Login = StringOtherThan<'root'> & StringOtherThan<'admin'>;
 *
 * const guest: Login = 'guest';
 * //@ts-expect-error Type '"admin"' is not assignable
 * const admin: Login = 'admin';
 * ```
 *
 * @category Negation
 */
// It has two members, and not four hundred: the compiler multiplies out an intersection of unions and gives up at 100,000
// members, but it does not look into a `NoInfer`. Out of one it reads only the constraint, which is `string` here. So the
// first member has a mark that every string fits. By that mark it fits the second member of the same words, or of fewer,
// which no string does.
export type StringOtherThan<Words extends string> =
  // eslint-disable-next-line @typescript-eslint/no-explicit-any -- only `any` stands between a method and a number
  | (NoInfer<StringExcept<Words> | ReadAsString | NoString> & Marked<any, Words> & IfPatterns<Words, unknown, never>)
  | (Marked<number, Words> & IfPatterns<Words, unknown, never>)
  | Refusal<Words, IfPatterns<Words, never, StringExcept<Words>>, string>;

/** Without patterns, `StringExcept` is `string` or a `Violation`, which stands as it is. */
type IfPatterns<Words extends string, Then, Else> = [Words] extends [never]
  ? Else
  : [StringExcept<Words>] extends [string]
    ? Then
    : Else;

// The compiler takes a marked `string` to be equal to any literal, but not a template. So tagged unions narrow.
type Marked<Method, Words> = [`${string & { length: number }}` & { substr: Method } & ExceptMark<Words>][0];

/** No string is one, yet its constraint is `string`, which swallows the patterns beside it. */
type ReadAsString = Uppercase<string & { '~none': never }>;

/** `NoInfer` is dropped from a union with no object type in it. This has one, and its constraint is `never`. */
type NoString = [string & NoInfer<number & { '~none': never }> & { '~none': never }][0];
