import type { MinusInfinity, PlusInfinity } from '../internal/number/infinities.js';
import type { IsKnownText, UntaggedText } from './internal/text.js';

/**
 * The number that a string spells.
 *
 * @remarks
 * The text must be the one that JavaScript prints for the number: `'1.5'`, `'1e+21'` or `'Infinity'`. Any other, such as
 * `'1.50'`, `'0x10'` or `'ten'`, gives `never`, so a union gives the numbers among its members. `string`, a pattern and
 * `any` give `number`.
 *
 * @typeParam Text - The string to read.
 *
 * @example
 * ```ts
 * import type { StringToNumber } from 'type-lattice';
 *
 * type Status = StringToNumber<'200' | '404' | 'default'>;
 * //=> 200 | 404
 * ```
 *
 * @category Strings
 */
export type StringToNumber<Text extends string> = Text extends unknown ? NumberFromText<UntaggedText<Text>> : never;

/** From a text that is numeric but not as the number is printed, the compiler infers plain `number`. */
type NumberFromText<Text extends string> =
  IsKnownText<Text> extends false
    ? number
    : Text extends `${infer Parsed extends number}`
      ? number extends Parsed
        ? never
        : Parsed
      : Text extends 'Infinity'
        ? PlusInfinity
        : Text extends '-Infinity'
          ? MinusInfinity
          : never;
