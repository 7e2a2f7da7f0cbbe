import type { Violation } from '../basic/violation.js';
import type { HighSurrogate } from './internal/characters.js';
import type { HasTooManyMatches, IsKnownText, LongText, UntaggedText } from './internal/text.js';

/**
 * The pieces of a string between its delimiters, as a tuple.
 *
 * @remarks
 * An empty delimiter splits into code points, so a surrogate pair stays whole. A union gives one tuple for each member.
 * If either argument is `string`, a pattern, a branded string or `any`, the result is `string[]`. A literal that is
 * {@link Tagged} counts as its text.
 *
 * The limit is 900 delimiters, or 900 characters with an empty delimiter. Past it the result is a {@link Violation}.
 *
 * @typeParam Text - The string to split.
 * @typeParam Delimiter - What stands between the pieces.
 * @typeParam Options - `{ strictLiteralChecks: false }` splits a pattern too, as if its placeholders held no delimiter.
 *
 * @example
 * ```ts
 * import type { Split } from 'type-lattice';
 *
 * type Segments = Split<'users/:id/posts', '/'>;
 * //=> ['users', ':id', 'posts']
 * type Unknown = Split<`users/${string}`, '/'>;
 * //=> string[]
 * ```
 *
 * @see {@link Join}
 * @category Strings
 */
// The first test is `OnceKnown`, written out since that costs less.
export type Split<
  Text extends string,
  Delimiter extends string,
  Options extends { strictLiteralChecks?: boolean } = {},
> = Text extends (Delimiter | Options extends unknown ? unknown : never)
  ? Delimiter extends unknown
    ? IsKnownText<`${Text}${Delimiter}`> extends true
      ? SplitKnown<Text, Delimiter>
      : SplitUnknown<UntaggedText<Text>, UntaggedText<Delimiter>, Options>
    : never
  : never;

/** The matches of a delimiter that is a pattern cannot be counted in advance, so it splits no long text. */
type SplitUnknown<Text extends string, Delimiter extends string, Options> =
  IsKnownText<`${Text}${Delimiter}`> extends true
    ? SplitKnown<Text, Delimiter>
    : unknown extends Text | Delimiter
      ? string[]
      : Options extends { strictLiteralChecks: false }
        ? [Text, IsKnownText<Delimiter>] extends [LongText, false]
          ? string[]
          : SplitKnown<Text, Delimiter>
        : string[];

type SplitKnown<Text extends string, Delimiter extends string> =
  HasTooManyMatches<Text, Delimiter> extends true
    ? string[] & Violation<'can split at most 900 times', Delimiter>
    : Delimiter extends ''
      ? CodePoints<Text>
      : PiecesBetween<Text, Delimiter>;

type PiecesBetween<
  Text,
  Delimiter extends string,
  Done extends unknown[] = [],
> = Text extends `${infer Piece}${Delimiter}${infer Rest}`
  ? PiecesBetween<Rest, Delimiter, [...Done, Piece]>
  : [...Done, Text];

type CodePoints<Text, Done extends string[] = []> = Text extends `${infer First}${infer Rest}`
  ? First extends HighSurrogate
    ? Rest extends `${infer Second}${infer AfterPair}`
      ? CodePoints<AfterPair, [...Done, `${First}${Second}`]>
      : [...Done, First]
    : CodePoints<Rest, [...Done, First]>
  : Text extends ''
    ? Done
    : [...Done, Text];
