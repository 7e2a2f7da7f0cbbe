import type { Violation } from '../basic/violation.js';
import type { ToldApart } from '../internal/generic/told-apart.js';
import type { CamelOptions } from '../internal/string/case-options.js';
import type { IsKnownText, LongText, UntaggedText } from './internal/text.js';
import type { BreaksOf, KnownWords, MarkWords } from './internal/words.js';

/**
 * A string in camelCase.
 *
 * @remarks
 * Words end at `_`, `-` and whitespace, and where the case changes, in any alphabet. Punctuation, emoji and letters
 * without case stay in their word. A type that is not a string is left as it is, so the keys of any object can be
 * mapped. A pattern keeps the words before its first placeholder, and ends in `string`.
 *
 * The limit is 900 characters. Past it the result is a {@link Violation}.
 *
 * @typeParam Text - The string to convert.
 * @typeParam Options - `splitOnNumbers` (on by default), `splitOnPunctuation`, `preserveConsecutiveUppercase` and
 *   `preserveLeadingUnderscores`.
 *
 * @example
 * ```ts
 * import type { CamelCase } from 'type-lattice';
 *
 * type Field = CamelCase<'created_at'>;
 * //=> 'createdAt'
 *
 * type CamelKeys<T> = { [K in keyof T as CamelCase<K>]: T[K] };
 * type User = CamelKeys<{ USER_ID: number; 'display-name'?: string }>;
 * //=> { userId: number; displayName?: string }
 * ```
 *
 * @see {@link PascalCase}
 * @see {@link SnakeCase}
 * @see {@link KebabCase}
 * @category Strings
 */
export type CamelCase<Text, Options extends CamelOptions = {}> = Text extends string
  ? Text extends LongText
    ? string & Violation<'can convert at most 900 characters', string>
    : IsKnownText<Text> extends true
      ? CamelText<Text, Options>
      : CamelUnknownText<UntaggedText<Text>, Options>
  : ToldApart<Options, Text>;

type CamelText<Text extends string, Options> = Options extends PreservingOptions
  ? CamelPreserving<Text, Options>
  : CamelWords<Lowercase<MarkWords<Text, BreaksOf<Options, true>>>>;

// The `infer` keeps generic code out of the loops.
type CamelPreserving<Text extends string, Options> =
  KeptCapitals<MarkWords<Text, BreaksOf<Options, true>>, Options> extends infer Words extends string
    ? `${KeptUnderscores<Text, Options>}${CamelWords<Words>}`
    : never;

type CamelUnknownText<Text extends string, Options> =
  IsKnownText<Text> extends true ? CamelText<Text, Options> : CamelPattern<Text, Options>;

/** Whether capitals are kept depends on the whole text, so with that option nothing of a pattern is known. */
type CamelPattern<Text, Options> = Options extends { preserveConsecutiveUppercase: true }
  ? string
  : `${CamelText<KnownWords<Text>, Options>}${string}`;

type PreservingOptions = { preserveConsecutiveUppercase: true } | { preserveLeadingUnderscores: true };

type KeptCapitals<Text extends string, Options> = Options extends { preserveConsecutiveUppercase: true }
  ? Text extends Uppercase<Text>
    ? Lowercase<Text>
    : Text
  : Lowercase<Text>;

type KeptUnderscores<Text, Options> = Options extends { preserveLeadingUnderscores: true }
  ? LeadingUnderscores<Text>
  : '';

type LeadingUnderscores<Text, Done extends string = ''> = Text extends `_${infer Rest}`
  ? LeadingUnderscores<Rest, `${Done}_`>
  : Done;

/** Joins marked words, each but the first with a capital. */
type CamelWords<Text extends string> = Text extends `${infer Word}_${infer Rest}`
  ? CamelWords<`${Word}${Capitalize<Rest>}`>
  : Text extends `${infer Word}-${infer Rest}`
    ? CamelWords<`${Word}${Capitalize<Rest>}`>
    : Uncapitalize<Text>;

/**
 * A string in PascalCase.
 *
 * @remarks
 * Words, patterns and the limit of 900 characters are as for {@link CamelCase}.
 *
 * @typeParam Text - The string to convert.
 * @typeParam Options - The same as for {@link CamelCase}.
 *
 * @example
 * ```ts
 * import type { PascalCase } from 'type-lattice';
 *
 * type Handler = `on${PascalCase<'pointer-down'>}`;
 * //=> 'onPointerDown'
 * ```
 *
 * @see {@link CamelCase}
 * @category Strings
 */
export type PascalCase<Text, Options extends CamelOptions = {}> = Text extends string
  ? CapitalizeUnlessRefused<CamelCase<Text, Options>>
  : ToldApart<Options, Text>;

type CapitalizeUnlessRefused<Text extends string> = Text extends Violation ? Text : Capitalize<Text>;
