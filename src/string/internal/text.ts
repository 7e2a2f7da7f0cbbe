import type { TagKey, Untagged } from '../../internal/key/tag-key.js';
import type { RepeatTenTimes } from '../../internal/string/repeat-ten-times.js';

/** Whether a string type is one known text. A pattern, a branded string and `string` itself name no property. */
export type IsKnownText<Text extends string> = {} extends { [_ in Text]: never } ? false : true;

/** Each member without its tags, so that a tagged literal is known again. */
export type UntaggedText<Text extends string> = Text extends HasTags ? Untagged<Text> & string : Text;

/** As {@link UntaggedText}, for what is written into a result: there a tagged `string` is a placeholder that says more. */
export type UntaggedLiteral<T> = T extends HasTags
  ? Untagged<T> extends infer Bare extends string | number | bigint | boolean
    ? IsKnownText<`${Bare}`> extends true
      ? Bare
      : T
    : T
  : T;

export type HasTags = { [_ in TagKey]: unknown };

/** A placeholder that takes one character when another follows it. A run of plain `string`s would collapse into one. */
export type OneCharacter = string & {};

type ThreeCopies<Part extends string> = `${Part}${Part}${Part}`;
type NineHundredCopies<Part extends string> = ThreeCopies<ThreeCopies<RepeatTenTimes<RepeatTenTimes<Part>>>>;

/**
 * Text of more than 900 characters. The compiler gives up on a loop after 1,000 steps, and this tells in one. The
 * `Violation` that follows is intersected with the usual result, which generic code can then still rely on.
 *
 * The `null` makes it a named union, which the compiler does not instantiate anew at each use as it does a pattern.
 */
export type LongText = `${NineHundredCopies<OneCharacter>}${OneCharacter}${string}` | null;

/** Whether a text holds more than 900 matches. Only a long text can, so no other pays for building the pattern. */
export type HasTooManyMatches<Text, Search extends string> = Text extends LongText
  ? Search extends ''
    ? true
    : Text extends `${NineHundredCopies<`${string}${Search}`>}${string}${Search}${string}`
      ? IsKnownText<Search>
      : false
  : false;
