import type { Violation } from '../basic/violation.js';
import type { IsKnownText, LongText } from './internal/text.js';
import type { BreaksOf, KnownWords, MarkWords } from './internal/words.js';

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
export type SnakeCase<
  Text,
  Options extends { splitOnNumbers?: boolean; splitOnPunctuation?: boolean } = {},
> = Text extends string ? DelimitedCase<Text, '_', BreaksOf<Options, false>> : Text;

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
export type KebabCase<
  Text,
  Options extends { splitOnNumbers?: boolean; splitOnPunctuation?: boolean } = {},
> = Text extends string ? DelimitedCase<Text, '-', BreaksOf<Options, false>> : Text;

type DelimitedCase<Text extends string, Delimiter extends string, Breaks extends string> = Text extends LongText
  ? string & Violation<'can convert at most 900 characters', string>
  : IsKnownText<Text> extends true
    ? DelimitedText<Text, Delimiter, Breaks>
    : `${DelimitedText<KnownWords<Text>, Delimiter, Breaks>}${string}`;

type DelimitedText<Text extends string, Delimiter extends string, Breaks extends string> = Lowercase<
  JoinWords<HyphensToUnderscores<MarkWords<Text, Breaks>>, Delimiter>
>;

type HyphensToUnderscores<Text> = Text extends `${infer Word}-${infer Rest}`
  ? HyphensToUnderscores<`${Word}_${Rest}`>
  : Text;

type JoinWords<Text, Delimiter extends string, Done extends string = ''> = Text extends `${infer Word}_${infer Rest}`
  ? JoinWords<Rest, Delimiter, AppendWord<Done, Delimiter, Word>>
  : AppendWord<Done, Delimiter, Text & string>;

type AppendWord<Done extends string, Delimiter extends string, Word extends string> = '' extends Done | Word
  ? `${Done}${Word}`
  : `${Done}${Delimiter}${Word}`;
