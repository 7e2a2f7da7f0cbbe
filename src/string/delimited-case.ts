import type { Violation } from '../basic/violation.js';
import type { ToldApart } from '../internal/generic/told-apart.js';
import type { OnceKnown } from '../internal/generic/once-known.js';
import type { WordOptions } from '../internal/string/case-options.js';
import type { IsKnownText, LongText, UntaggedText } from './internal/text.js';
import type { BreaksOf, HyphensToUnderscores, KnownWords, MarkWords } from './internal/words.js';

/**
 * A string in snake_case.
 *
 * @remarks
 * Words, patterns and the limit of 900 characters are as for {@link CamelCase}.
 *
 * @typeParam Text - The string to convert.
 * @typeParam Options - `splitOnNumbers` makes a run of digits a word of its own, and `splitOnPunctuation` makes ASCII
 *   punctuation a separator. Both are off by default.
 *
 * @example
 * ```ts
 * import type { SnakeCase } from 'type-lattice';
 *
 * type Column = SnakeCase<'parseHTMLDocument'>;
 * //=> 'parse_html_document'
 * type Line = SnakeCase<'addressLine2', { splitOnNumbers: true }>;
 * //=> 'address_line_2'
 * ```
 *
 * @see {@link KebabCase}
 * @category Strings
 */
export type SnakeCase<Text, Options extends WordOptions = {}> = Text extends string
  ? DelimitedCase<Text, '_', BreaksOf<Options, false>>
  : ToldApart<Options, Text>;

/**
 * A string in kebab-case.
 *
 * @remarks
 * Words, patterns and the limit of 900 characters are as for {@link CamelCase}.
 *
 * @typeParam Text - The string to convert.
 * @typeParam Options - `splitOnNumbers` makes a run of digits a word of its own, and `splitOnPunctuation` makes ASCII
 *   punctuation a separator. Both are off by default.
 *
 * @example
 * ```ts
 * import type { KebabCase } from 'type-lattice';
 *
 * type Property = KebabCase<'backgroundColor'>;
 * //=> 'background-color'
 * ```
 *
 * @see {@link SnakeCase}
 * @category Strings
 */
export type KebabCase<Text, Options extends WordOptions = {}> = Text extends string
  ? DelimitedCase<Text, '-', BreaksOf<Options, false>>
  : ToldApart<Options, Text>;

/**
 * A string in SCREAMING_SNAKE_CASE.
 *
 * @remarks
 * Words, patterns and the limit of 900 characters are as for {@link CamelCase}.
 *
 * @typeParam Text - The string to convert.
 * @typeParam Options - The same as for {@link SnakeCase}.
 *
 * @example
 * ```ts
 * import type { ScreamingSnakeCase } from 'type-lattice';
 *
 * type Variable = ScreamingSnakeCase<'databaseUrl'>;
 * //=> 'DATABASE_URL'
 * ```
 *
 * @see {@link SnakeCase}
 * @category Strings
 */
export type ScreamingSnakeCase<Text, Options extends WordOptions = {}> = Text extends string
  ? UppercaseUnlessRefused<SnakeCase<Text, Options>>
  : ToldApart<Options, Text>;

type UppercaseUnlessRefused<Text extends string> = Text extends Violation ? Text : Uppercase<Text>;

/**
 * A string in small letters, with a delimiter of your choice between its words.
 *
 * @remarks
 * The delimiter is taken as it is, and may be empty or long. A union of delimiters gives one result for each. Words,
 * patterns and the limit of 900 characters are as for {@link CamelCase}.
 *
 * @typeParam Text - The string to convert.
 * @typeParam Delimiter - What to put between the words.
 * @typeParam Options - The same as for {@link SnakeCase}.
 *
 * @example
 * ```ts
 * import type { DelimiterCase } from 'type-lattice';
 *
 * type Topic = DelimiterCase<'orderLineAdded', '.'>;
 * //=> 'order.line.added'
 * ```
 *
 * @see {@link SnakeCase}
 * @see {@link KebabCase}
 * @category Strings
 */
export type DelimiterCase<Text, Delimiter extends string, Options extends WordOptions = {}> = Text extends string &
  OnceKnown<Delimiter | Options>
  ? WithEachDelimiter<Text, UntaggedText<Delimiter>, BreaksOf<Options, false>>
  : Text;

type WithEachDelimiter<Text extends string, Delimiter extends string, Breaks extends string> = Delimiter extends unknown
  ? DelimitedCase<Text, Delimiter, Breaks>
  : never;

type DelimitedCase<Text extends string, Delimiter extends string, Breaks extends string> = Text extends LongText
  ? string & Violation<'can convert at most 900 characters', string>
  : IsKnownText<Text> extends true
    ? DelimitedText<Text, Delimiter, Breaks>
    : DelimitedUnknownText<UntaggedText<Text>, Delimiter, Breaks>;

type DelimitedUnknownText<Text extends string, Delimiter extends string, Breaks extends string> =
  IsKnownText<Text> extends true
    ? DelimitedText<Text, Delimiter, Breaks>
    : `${DelimitedText<KnownWords<Text>, Delimiter, Breaks>}${string}`;

type DelimitedText<Text extends string, Delimiter extends string, Breaks extends string> = JoinWords<
  HyphensToUnderscores<Lowercase<MarkWords<Text, Breaks>>>,
  Delimiter
>;

type JoinWords<Text, Delimiter extends string, Done extends string = ''> = Text extends `${infer Word}_${infer Rest}`
  ? JoinWords<Rest, Delimiter, AppendWord<Done, Delimiter, Word>>
  : AppendWord<Done, Delimiter, Text & string>;

type AppendWord<Done extends string, Delimiter extends string, Word extends string> = '' extends Done | Word
  ? `${Done}${Word}`
  : `${Done}${Delimiter}${Word}`;
