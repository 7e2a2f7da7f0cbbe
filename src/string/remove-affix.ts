import type { PatternsMeet } from '../internal/constraint/patterns-meet.js';
import type { OnceKnown } from '../internal/generic/once-known.js';
import type { IsAny } from '../predicate/is-any.js';
import type { IsNever } from '../predicate/is-never.js';
import type { IsKnownText, LongText, UntaggedText } from './internal/text.js';

/**
 * A string without a prefix, or as it is if it does not start with that.
 *
 * @remarks
 * The prefix is removed once. Unions give every result. A pattern loses a prefix that it spells out, and gives `string` if
 * a placeholder may hide one. So does a prefix that is not a literal.
 *
 * @typeParam Text - The string to shorten.
 * @typeParam Prefix - The text to remove from its start.
 * @typeParam Options - `{ strict: false }` matches a prefix that is a pattern, although a value of it need not match.
 *
 * @example
 * ```ts
 * import type { RemovePrefix } from 'type-lattice';
 *
 * type Event = RemovePrefix<'on:open' | 'on:close' | 'ready', 'on:'>;
 * //=> 'open' | 'close' | 'ready'
 * ```
 *
 * @see {@link RemoveSuffix}
 * @category Strings
 */
export type RemovePrefix<Text extends string, Prefix extends string, Options extends { strict?: boolean } = {}> =
  Text extends OnceKnown<Prefix | Options> ? RemoveAffix<Text, Prefix, 'start', Options> : never;

/**
 * A string without a suffix, or as it is if it does not end with that.
 *
 * @remarks
 * The suffix is removed once. Unions give every result. A pattern loses a suffix that it spells out, and gives `string` if
 * a placeholder may hide one. So does a suffix that is not a literal.
 *
 * @typeParam Text - The string to shorten.
 * @typeParam Suffix - The text to remove from its end.
 * @typeParam Options - `{ strict: false }` matches a suffix that is a pattern, although a value of it need not match.
 *
 * @example
 * ```ts
 * import type { RemoveSuffix } from 'type-lattice';
 *
 * type Name = RemoveSuffix<'index.test.ts', '.ts'>;
 * //=> 'index.test'
 * type Size = RemoveSuffix<`${number}px`, 'px'>;
 * //=> `${number}`
 * ```
 *
 * @see {@link RemovePrefix}
 * @category Strings
 */
export type RemoveSuffix<Text extends string, Suffix extends string, Options extends { strict?: boolean } = {}> =
  Text extends OnceKnown<Suffix | Options> ? RemoveAffix<Text, Suffix, 'end', Options> : never;

type RemoveAffix<Text extends string, Affix extends string, Side, Options> =
  IsAny<Text> extends true
    ? Text
    : IsNever<Affix> extends true
      ? Text
      : RemoveEachAffix<UntaggedText<Text>, UntaggedText<Affix>, Side, Options>;

type RemoveEachAffix<Text extends string, Affix extends string, Side, Options> = Affix extends unknown
  ? IsKnownText<`${Text}${Affix}`> extends true
    ? WithoutAffix<Text, Affix, Side, Text>
    : IsKnownText<Affix> extends true
      ? WithoutAffix<
          Text,
          Affix,
          Side,
          UnlessHidden<Text, Side extends 'start' ? `${Affix}${string}` : `${string}${Affix}`>
        >
      : Options extends { strict: false }
        ? WithoutAffix<Text, Affix, Side, Text>
        : string
  : never;

type WithoutAffix<Text, Affix extends string, Side, Otherwise extends string> = Side extends 'start'
  ? Text extends `${Affix}${infer Rest}`
    ? Rest
    : Otherwise
  : Text extends `${infer Rest}${Affix}`
    ? Rest
    : Otherwise;

/** A pattern as it is, unless some of its values may have the affix. A long one is not searched. */
type UnlessHidden<Text extends string, WithAffix extends string> = [Extract<Text | WithAffix, LongText>] extends [never]
  ? PatternsMeet<Text, WithAffix> extends false
    ? Text
    : string
  : string;
