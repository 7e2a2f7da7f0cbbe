import type { NextIndex } from '../internal/list/next-index.js';
import type { Violation } from '../basic/violation.js';
import type { IsAny } from '../predicate/is-any.js';
import type { Whitespace } from './internal/characters.js';
import type { HasTags, LongText, UntaggedText } from './internal/text.js';

/**
 * A string without the whitespace at its ends, as `String.prototype.trim` gives it.
 *
 * @remarks
 * A pattern is trimmed too. It gives `string` where an empty placeholder could bring inner whitespace to an end.
 *
 * The limit is 900 whitespace characters at each end, in a text of any length. Past it the result is a `Violation`.
 *
 * @typeParam Text - The string to trim.
 *
 * @example
 * ```ts
 * import type { Trim } from 'type-lattice';
 *
 * type Name = Trim<'  Ada Lovelace\n'>;
 * //=> 'Ada Lovelace'
 * ```
 *
 * @category Strings
 */
export type Trim<Text extends string> =
  IsAny<Text> extends true
    ? Text
    : Text extends LongOrTagged
      ? TrimWithLimit<UntaggedIfPadded<Text>>
      : WidenOpenEnds<TrimEnd<TrimStart<Text>>>;

/** One test finds both of the rare sorts of text. */
type LongOrTagged = LongText | HasTags;

/** A text with nothing to trim keeps its tags. */
type UntaggedIfPadded<Text extends string> = Text extends StartsWithWhitespace | EndsInWhitespace
  ? UntaggedText<Text>
  : Text;

/** Only a long text can pass the limit, so a usual one does not pay for the count. The `infer` keeps generic code out of the loop. */
type TrimWithLimit<Text extends string> =
  TrimCounting<Text, '0'> extends infer Trimmed extends string ? Trimmed : never;

/** Takes one character off each end a round. */
type TrimCounting<Text extends string, Rounds> = Text extends StartsWithWhitespace | EndsInWhitespace
  ? Rounds extends '900'
    ? string & Violation<'can trim at most 900 characters from an end', string>
    : TrimCounting<WithoutLastSpace<WithoutFirstSpace<Text>>, NextIndex<Rounds>>
  : WidenOpenEnds<Text>;

type WithoutFirstSpace<Text extends string> = Text extends `${infer _First extends Whitespace}${infer Rest}`
  ? Rest
  : Text;
type WithoutLastSpace<Text extends string> = Text extends `${infer Rest}${Whitespace}` ? Rest : Text;

type StartsWithWhitespace = `${Whitespace}${string}`;
type EndsInWhitespace = `${string}${Whitespace}`;
type HoldsWhitespace = `${string}${Whitespace}${string}`;

type TrimStart<Text extends string> = Text extends `${infer _First extends Whitespace}${infer Rest}`
  ? TrimStart<Rest>
  : Text;

/** The last character cannot be inferred, only matched against each candidate, so the usual ones are tried first. */
type TrimEnd<Text extends string> = Text extends EndsInWhitespace
  ? Text extends `${infer Rest}${' ' | '\n'}`
    ? TrimEnd<Rest>
    : Text extends `${infer Rest}${Whitespace}`
      ? TrimEnd<Rest>
      : never
  : Text;

/** Only a pattern that starts or ends with a placeholder still matches itself with a space added there. */
type WidenOpenEnds<Text extends string> = Text extends HoldsWhitespace
  ? [Extract<` ${Text}` | `${Text} `, Text>] extends [never]
    ? Text
    : string
  : Text;
