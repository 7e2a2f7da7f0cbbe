import type { Violation } from '../basic/violation.js';
import type { OnceKnown } from '../internal/generic/once-known.js';
import type { WordOptions } from '../internal/string/case-options.js';
import type { Punctuation } from './internal/characters.js';
import type { IsKnownText, LongText, UntaggedText } from './internal/text.js';
import type { BreaksOf, HyphensToUnderscores, KnownWords, MarkWords, TextWith } from './internal/words.js';

/**
 * The words of a string, as a tuple.
 *
 * @remarks
 * Words end as for {@link CamelCase}, and keep their case. Here a mark of ASCII punctuation also starts a word. A pattern
 * gives the words before its first placeholder, and then `...string[]`.
 *
 * The limit is 900 characters. Past it the result is a {@link Violation}.
 *
 * @typeParam Text - The string to take apart.
 * @typeParam Options - `splitOnNumbers` (on by default) makes a run of digits a word of its own, and
 *   `splitOnPunctuation` drops ASCII punctuation.
 *
 * @example
 * ```ts
 * import type { Words } from 'type-lattice';
 *
 * type Parts = Words<'parseHTML5_document'>;
 * //=> ['parse', 'HTML', '5', 'document']
 * ```
 *
 * @see {@link Split}
 * @category Strings
 */
export type Words<Text extends string, Options extends WordOptions = {}> =
  Text extends OnceKnown<Options>
    ? WordsOfAny<UntaggedText<Text>, BreaksOf<Options, true>> extends infer Found extends string[]
      ? Found
      : never
    : never;

type WordsOfAny<Text extends string, Breaks extends string> = unknown extends Text
  ? string[]
  : Text extends LongText
    ? string[] & Violation<'can convert at most 900 characters', string>
    : IsKnownText<Text> extends true
      ? WordsOfKnown<Text, Breaks>
      : [...WordsOfKnown<KnownWords<Text>, Breaks>, ...string[]];

type WordsOfKnown<Text extends string, Breaks extends string> = CollectWords<
  HyphensToUnderscores<MarkWords<Text, Breaks>>
>;

type CollectWords<Text, Done extends string[] = []> = Text extends `${infer Word}_${infer Rest}`
  ? Word extends ''
    ? CollectWords<Rest, Done>
    : CollectWords<Rest, [...Done, ...CutAtPunctuation<Word>]>
  : Text extends ''
    ? Done
    : [...Done, ...CutAtPunctuation<Text>];

type CutAtPunctuation<Word> = Word extends TextWith<Punctuation> ? PiecesFromMarks<Word> : [Word & string];

type PiecesFromMarks<
  Text,
  Piece extends string = '',
  Done extends string[] = [],
> = Text extends `${infer Next}${infer Rest}`
  ? Next extends Punctuation
    ? PiecesFromMarks<Rest, Next, Piece extends '' ? Done : [...Done, Piece]>
    : PiecesFromMarks<Rest, `${Piece}${Next}`, Done>
  : [...Done, Piece];
