import type { Violation } from '../basic/violation.js';
import type { OnceKnown } from '../internal/generic/once-known.js';
import type { ArraySlice } from '../tuple/array-slice.js';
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
    ? Split<Text, ''> extends infer Characters extends string[]
      ? Characters extends Violation
        ? string & Violation<'can slice at most 900 characters', string>
        : Join<ArraySlice<Characters, Start, End>, ''>
      : never
    : never;
