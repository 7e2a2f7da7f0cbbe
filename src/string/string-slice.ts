import type { Violation } from '../basic/violation.js';
import type { OnceKnown } from '../internal/generic/once-known.js';
import type { NextIndex } from '../internal/list/next-index.js';
import type { ArraySlice } from '../tuple/array-slice.js';
import type { HighSurrogate } from './internal/characters.js';
import type { IsKnownText, LongText } from './internal/text.js';
import type { Join } from './join.js';
import type { Split } from './split.js';

/**
 * A part of a string, as `String.prototype.slice` gives it.
 *
 * @remarks
 * A negative position counts from the end, and a fraction is dropped. Positions count code points, so a surrogate pair is
 * never cut in two. Unions give every result. If the text or a position is not a literal, the result is `string`.
 *
 * The limit is 900 characters. Past it the result is a {@link Violation}.
 *
 * @typeParam Text - The string to cut.
 * @typeParam Start - The position of the first character. Left out, or `never`, it is 0.
 * @typeParam End - The position after the last character. Left out, or `never`, it is the length.
 *
 * @example
 * ```ts
 * import type { StringSlice } from 'type-lattice';
 *
 * type Year = StringSlice<'2024-01-31', 0, 4>;
 * //=> '2024'
 * type Day = StringSlice<'2024-01-31', -2>;
 * //=> '31'
 * ```
 *
 * @see {@link ArraySlice}
 * @category Strings
 */
export type StringSlice<Text extends string, Start extends number = never, End extends number = never> =
  Text extends OnceKnown<Start | End>
    ? IsSliceFromStart<Text, Start | End> extends true
      ? SliceFromStart<`${Text}`, `${Start}`, `${End}`> extends infer Piece extends string
        ? Piece
        : never
      : Split<Text, ''> extends infer Characters extends string[]
        ? Characters extends Violation
          ? string & Violation<'can slice at most 900 characters', string>
          : Join<ArraySlice<Characters, Start, End>, ''>
        : never
    : never;

/** Whole positions from zero up need no list of the characters. Only those are integers with a sign put in front. */
type IsSliceFromStart<Text extends string, Positions extends number> = `-${Positions}` extends `${bigint}`
  ? Text extends LongText
    ? false
    : IsKnownText<`${Text}`>
  : false;

type SliceFromStart<Text, Start extends string, End extends string> = WithoutEnding<
  `${Start}` extends never ? Text : TextAfter<Text, Start>,
  `${End}` extends never ? '' : TextAfter<Text, End>
>;

type WithoutEnding<Text, Ending> = Ending extends string
  ? Text extends `${infer Piece}${Ending}`
    ? Piece
    : ''
  : never;

type TextAfter<Text, Count, Index = '0'> = Count extends Index
  ? Text
  : Text extends `${infer First}${infer Rest}`
    ? TextAfter<First extends HighSurrogate ? WithoutFirst<Rest> : Rest, Count, NextIndex<Index>>
    : '';

type WithoutFirst<Text> = Text extends `${infer _First}${infer Rest}` ? Rest : '';
