import type { Violation } from '../basic/violation.js';
import type { ToldApart } from '../internal/generic/told-apart.js';
import type { HighSurrogate } from './internal/characters.js';
import type { HasTooManyMatches, IsKnownText, UntaggedLiteral, UntaggedText } from './internal/text.js';

/**
 * A string with the first match, or every match, of a text replaced.
 *
 * @remarks
 * The replacement is taken as it is: `$&` has no meaning in it. An empty search matches before the first character, and
 * with `all` around every code point. Unions give one result for each combination. In a pattern, the matches before the
 * first placeholder are replaced, and `string` stands for whatever cannot be known.
 *
 * In generic code the result counts as a `string`, whatever the bounds: cast to a narrower type.
 *
 * The limit with `all` is 900 matches. Past it the result is a {@link Violation}.
 *
 * @typeParam Text - The string to search.
 * @typeParam Search - The text to find.
 * @typeParam Replacement - The text to put in its place.
 * @typeParam Options - `{ all: true }` replaces every match.
 *
 * @example
 * ```ts
 * import type { Replace } from 'type-lattice';
 *
 * type First = Replace<'2024-01-31', '-', '/'>;
 * //=> '2024/01-31'
 * type Every = Replace<'2024-01-31', '-', '/', { all: true }>;
 * //=> '2024/01/31'
 * ```
 *
 * @category Strings
 */
// The first test also holds generic arguments back under this name, and keeps the helpers out of declaration files.
export type Replace<
  Text extends string,
  Search extends string,
  Replacement extends string,
  Options extends { all?: boolean } = {},
> = Text | Search | Replacement | Options extends WithoutTags
  ? Options extends { all: true }
    ? ReplaceEvery<Text, Search, Replacement>
    : ReplaceFirst<Text, Search, Replacement>
  : ToldApart<
      Search | Replacement | Options,
      ReplaceBare<UntaggedText<Text>, UntaggedText<Search>, Extract<UntaggedLiteral<Replacement>, string>, Options>
    >;

/** Fits the options and every string that has no tag, so one test of all the arguments spares them the untagging. */
type WithoutTags = { '~tags'?: never; length?: unknown; all?: unknown };

type ReplaceBare<Text extends string, Search extends string, Replacement extends string, Options> = Options extends {
  all: true;
}
  ? ReplaceEvery<Text, Search, Replacement>
  : ReplaceFirst<Text, Search, Replacement>;

type ReplaceFirst<Text extends string, Search extends string, Replacement extends string> = Search extends ''
  ? `${Replacement}${Text}`
  : Text extends `${infer Before}${Search}${infer After}`
    ? IsKnownText<`${Before}${Search}`> extends true
      ? `${Before}${Replacement}${After}`
      : string
    : Unmatched<Text, Search>;

/** A placeholder on either side may hide a match. */
type Unmatched<Text extends string, Search extends string> =
  IsKnownText<`${Text}${Search}`> extends true ? `${Text}` : string;

type ReplaceEvery<Text extends string, Search extends string, Replacement extends string> = Text extends unknown
  ? Search extends unknown
    ? Replacement extends unknown
      ? HasTooManyMatches<Text, Search> extends true
        ? string & Violation<'can replace at most 900 matches', Search>
        : Search extends ''
          ? AroundCodePoints<Text, Replacement>
          : ReplaceMatches<Text, Search, Replacement>
      : never
    : never
  : never;

/** An empty search matches before, between and after the code points. */
type AroundCodePoints<Text extends string, Replacement extends string> =
  IsKnownText<Text> extends true ? `${Replacement}${AfterCodePoints<Text, Replacement>}` : string;

type AfterCodePoints<
  Text,
  Replacement extends string,
  Done extends string = '',
> = Text extends `${infer First}${infer Rest}`
  ? AfterCodePoints<Rest, Replacement, `${Done}${First}${First extends HighSurrogate ? '' : Replacement}`>
  : Done;

type ReplaceMatches<
  Text extends string,
  Search extends string,
  Replacement extends string,
  Done extends string = '',
> = Text extends `${infer Before}${Search}${infer After}`
  ? IsKnownText<`${Before}${Search}`> extends true
    ? ReplaceMatches<After, Search, Replacement, `${Done}${Before}${Replacement}`>
    : `${Done}${string}`
  : `${Done}${Unmatched<Text, Search>}`;
