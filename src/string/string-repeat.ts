import type { Violation } from '../basic/violation.js';
import type { OnceKnown } from '../internal/generic/once-known.js';
import type { FourDigitsOrMore } from '../internal/number/digits-or-more.js';
import type { DecimalDigit, ReadCount } from '../internal/number/read-number.js';
import type { RepeatTenTimes } from '../internal/string/repeat-ten-times.js';
import type { IsKnownText, UntaggedText } from './internal/text.js';

/**
 * A string several times over, as `String.prototype.repeat` gives it.
 *
 * @remarks
 * A fraction of the count is dropped, and unions give every result. A count that is not a literal gives `string`, and so
 * do several copies of a pattern that starts with a placeholder.
 *
 * A negative count, or one above 999,999, gives a {@link Violation}.
 *
 * @typeParam Text - The string to repeat.
 * @typeParam Count - The number of copies.
 *
 * @example
 * ```ts
 * import type { StringRepeat } from 'type-lattice';
 *
 * type Indent = StringRepeat<'  ', 0 | 1 | 2>;
 * //=> '' | '  ' | '    '
 * ```
 *
 * @category Strings
 */
export type StringRepeat<Text extends string, Count extends number> =
  Text extends OnceKnown<Count>
    ? RepeatEach<unknown extends Text ? string : UntaggedText<Text>, Count> extends infer Repeated extends string
      ? Repeated
      : never
    : never;

type RepeatEach<Text extends string, Count, Digits = ReadCount<Count>> = Digits extends string
  ? Digits extends RefusedCount
    ? string & Violation<'count must be from 0 to 999,999', Count>
    : Digits extends '0' | '1'
      ? Copies<Text>[Digits]
      : StartsWithLiteral<Text> extends true
        ? RepeatByDigits<Text, Digits>
        : string
  : [Text] extends ['']
    ? Text
    : string;

/** Negative, infinite, or of seven digits. */
type RefusedCount = `${'-' | 'I'}${string}` | `${number}${number}${number}${FourDigitsOrMore}`;

/** Copies of any other pattern could bring two placeholders together, and the first would match one character only. */
type StartsWithLiteral<Text extends string> = `${Text}.` extends `${infer First}${string}` ? IsKnownText<First> : false;

type RepeatByDigits<
  Text extends string,
  Digits,
  Done extends string = '',
> = Digits extends `${infer Digit extends DecimalDigit}${infer Rest}`
  ? RepeatByDigits<Text, Rest, `${RepeatTenTimes<Done>}${Copies<Text>[Digit]}`>
  : Done;

/** Only the member that is looked up is worked out. */
interface Copies<Text extends string> {
  '0': '';
  '1': `${Text}`;
  '2': `${Text}${Text}`;
  '3': `${Text}${Text}${Text}`;
  '4': `${Text}${Text}${Text}${Text}`;
  '5': `${Text}${Text}${Text}${Text}${Text}`;
  '6': `${Text}${Text}${Text}${Text}${Text}${Text}`;
  '7': `${Text}${Text}${Text}${Text}${Text}${Text}${Text}`;
  '8': `${Text}${Text}${Text}${Text}${Text}${Text}${Text}${Text}`;
  '9': `${Text}${Text}${Text}${Text}${Text}${Text}${Text}${Text}${Text}`;
}
