import type { Violation } from '../basic/violation.js';
import type { NextIndex } from '../internal/list/next-index.js';
import type { RepeatTenTimes } from '../internal/string/repeat-ten-times.js';
import type { HighSurrogate } from './internal/characters.js';
import type { IsKnownText, OneCharacter, UntaggedText } from './internal/text.js';
import type { TextWith } from './internal/words.js';
import type { Split } from './split.js';

/**
 * The number of characters in a string.
 *
 * @remarks
 * It counts code points, as `[...text].length` does, so an emoji that is 2 in `text.length` is 1 here. `string`, a pattern
 * and `any` give `number`.
 *
 * The limit is 8,999 characters. Before TypeScript 7 it is 900 for a text with a character beyond U+FFFF. Past it the
 * result is a {@link Violation}.
 *
 * @typeParam Text - The string to measure.
 *
 * @example
 * ```ts
 * import type { StringLength } from 'type-lattice';
 *
 * type Digits = StringLength<'2024' | '24'>;
 * //=> 4 | 2
 * ```
 *
 * @category Strings
 */
export type StringLength<Text extends string> = Text extends unknown
  ? LengthOf<UntaggedText<Text>> extends infer Length extends number
    ? Length
    : never
  : never;

type LengthOf<Text extends string> =
  IsKnownText<Text> extends false
    ? number
    : Text extends WithHalfPair
      ? LengthOfList<Split<Text, ''>>
      : CountTens<Text, '0'>;

/** Text in which the compiler would count a surrogate pair as two characters. TypeScript 7 finds no such text. */
type WithHalfPair = TextWith<HighSurrogate>;

type LengthOfList<Characters> = Characters extends Violation ? TooLongToCount : Characters['length' & keyof Characters];

type CountTens<Text, Tens extends string> = Text extends `${RepeatTenTimes<OneCharacter>}${infer Rest}`
  ? Tens extends '899'
    ? TooLongToCount
    : CountTens<Rest, NextIndex<Tens>>
  : ParseLength<`${Tens extends '0' ? '' : Tens}${CountOnes<Text, '0'>}`>;

type CountOnes<Text, Ones extends string> = Text extends `${OneCharacter}${infer Rest}`
  ? CountOnes<Rest, NextIndex<Ones>>
  : Ones;

type ParseLength<Digits> = Digits extends `${infer Length extends number}` ? Length : never;

type TooLongToCount = [number & Violation<'text is too long to count', string>][0];
