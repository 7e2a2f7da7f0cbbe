import type { DecimalDigit } from '../../internal/number/read-number.js';
import type { Punctuation, Whitespace } from './characters.js';
import type { IsKnownText } from './text.js';

/** The characters that the options make into word boundaries. */
export type BreaksOf<Options, SplitsOnNumbers> =
  | Whitespace
  | (Options extends { splitOnPunctuation: true } ? Punctuation : never)
  | ((Options extends { splitOnNumbers: infer Chosen extends boolean } ? Chosen : SplitsOnNumbers) extends true
      ? DecimalDigit
      : never);

/** A text with at least one `_` or `-` between its words, and no letter changed. Most texts need only one pass. */
export type MarkWords<Text extends string, Breaks extends string> =
  Text extends TextWith<Breaks>
    ? MarkCapitals<MarkBreaks<Text, Breaks>>
    : Text extends Lowercase<Text>
      ? Text
      : MarkCapitals<Text>;

/** A pattern for the texts that hold one of these characters. */
// As a conditional type this is cached by its argument, where a bare pattern would be expanded at each use.
export type TextWith<Character> = Character extends string ? `${string}${Character}${string}` : never;

type MarkBreaks<Text, Breaks, Previous = '', Done extends string = ''> = Text extends `${infer Next}${infer Rest}`
  ? MarkBreaks<Rest, Breaks, Next, `${Done}${MarkCharacter<Previous, Next, Breaks>}`>
  : Done;

/** A number starts a word, and so does a letter after it. Any other break is dropped. */
type MarkCharacter<Previous, Next extends string, Breaks> = Next extends Breaks
  ? Next extends DecimalDigit
    ? `${Previous extends DecimalDigit ? '' : '_'}${Next}`
    : '_'
  : Previous extends Breaks & DecimalDigit
    ? `${Lowercase<Next> extends Uppercase<Next> ? '' : '_'}${Next}`
    : Next;

type MarkCapitals<
  Text extends string,
  Done extends string = '',
> = Text extends `${infer Before}${FirstCapital<Text>}${infer After}`
  ? MarkCapitals<After, `${Done}${Before}${CapitalMark<Before, After>}${FirstCapital<Text>}`>
  : `${Done}${Text}`;

/** A capital starts a word if a small letter follows it, or if small letters that no digit follows come before it. */
type CapitalMark<Before extends string, After extends string> =
  After extends Capitalize<After> ? MarkAfter<LastWord<Before>> : '_';

/** The mark for a capital that follows this word. */
type MarkAfter<Word extends string> = Word extends Uppercase<Word> | EndsInDigit ? '' : '_';

type EndsInDigit = `${string}${DecimalDigit}`;

type LastWord<Text extends string> = Text extends `${string}_${infer Rest}`
  ? LastWord<Rest>
  : Text extends `${string}-${infer Rest}`
    ? LastWord<Rest>
    : Text;

/** Text with no capital. Before another placeholder, it takes one character. */
type Uncapitalized = Lowercase<string>;

type FirstCapital<Text> = Text extends Uncapitalized
  ? never
  : Text extends `${Uncapitalized}${Uncapitalized}${infer Rest}`
    ? FirstCapital<Rest>
    : Text extends `${infer First}${infer Rest}`
      ? First extends Uncapitalized
        ? FirstCapital<Rest>
        : First
      : never;

/** The start of a pattern, up to the last separator before its first placeholder. */
export type KnownWords<
  Text,
  Word extends string = '',
  Done extends string = '',
> = Text extends `${infer First}${infer Rest}`
  ? IsKnownText<First> extends false
    ? Done
    : First extends '_' | '-' | Whitespace
      ? KnownWords<Rest, '', `${Done}${Word}${First}`>
      : KnownWords<Rest, `${Word}${First}`, Done>
  : Done;

/** The marks between words, all as `_`. */
export type HyphensToUnderscores<Text> = Text extends `${infer Word}-${infer Rest}`
  ? HyphensToUnderscores<`${Word}_${Rest}`>
  : Text;
