import { expectTypeOf } from 'expect-type';
import type { KebabCase, SnakeCase, Violation } from 'type-lattice';
import type { Branded, Times300, Times900 } from './support.js';

expectTypeOf<
  SnakeCase<'fooBar' | 'FooBar' | 'foo-bar' | 'Foo Bar' | 'FOO_BAR' | 'fooBAR' | '--foo_-bar\n'>
>().toEqualTypeOf<'foo_bar'>();
expectTypeOf<
  KebabCase<'fooBar' | 'FooBar' | 'foo-bar' | 'Foo Bar' | 'FOO_BAR' | 'fooBAR' | '--foo_-bar\n'>
>().toEqualTypeOf<'foo-bar'>();
expectTypeOf<SnakeCase<'XMLHttpRequest'>>().toEqualTypeOf<'xml_http_request'>();
expectTypeOf<SnakeCase<'' | '-'>>().toEqualTypeOf<''>();
expectTypeOf<SnakeCase<'écoleÉté'>>().toEqualTypeOf<'école_été'>();
expectTypeOf<SnakeCase<'ΟΔΟΣ ΟΔΟΣ'>>().toEqualTypeOf<'οδος_οδος'>();
expectTypeOf<KebabCase<'日本語Text'>>().toEqualTypeOf<'日本語-text'>();
expectTypeOf<KebabCase<'smile😀Face👩‍👩‍👧'>>().toEqualTypeOf<'smile😀-face👩‍👩‍👧'>();
expectTypeOf<SnakeCase<'FOO.BAR'>>().toEqualTypeOf<'foo.bar'>();

expectTypeOf<SnakeCase<'utf8String' | 'matrix3D' | 'video_4K'>>().toEqualTypeOf<
  'utf8_string' | 'matrix3d' | 'video_4k'
>();
expectTypeOf<SnakeCase<'utf16String', { splitOnNumbers: true }>>().toEqualTypeOf<'utf_16_string'>();
expectTypeOf<KebabCase<'user.firstName', { splitOnPunctuation: true }>>().toEqualTypeOf<'user-first-name'>();
// @ts-expect-error that option is for camel case
type Misplaced = SnakeCase<'a', { preserveConsecutiveUppercase: true }>;

// Only the words before the first placeholder are known.
expectTypeOf<SnakeCase<string>>().toEqualTypeOf<string>();
expectTypeOf<SnakeCase<`dataUser-${string}`>>().toEqualTypeOf<`data_user${string}`>();
expectTypeOf<KebabCase<`item${number}`>>().toEqualTypeOf<string>();
expectTypeOf<KebabCase<Uppercase<string>>>().toEqualTypeOf<string>();
expectTypeOf<KebabCase<Branded<string>>>().toEqualTypeOf<string>();

// What is not a string is left as it is.
expectTypeOf<SnakeCase<'aB' | 1 | symbol>>().toEqualTypeOf<'a_b' | 1 | symbol>();
expectTypeOf<SnakeCase<any>>().toBeAny();
expectTypeOf<SnakeCase<never>>().toBeNever();
expectTypeOf<SnakeCase<unknown>>().toBeUnknown();
expectTypeOf<KebabCase<any>>().toBeAny();
expectTypeOf<KebabCase<never>>().toBeNever();
expectTypeOf<KebabCase<unknown>>().toBeUnknown();

type TooLong = string & Violation<'can convert at most 900 characters', string>;
expectTypeOf<`_${SnakeCase<Times300<'Abc'>>}`>().toEqualTypeOf<Times300<'_abc'>>();
expectTypeOf<`-${KebabCase<Times300<'1Bc'>, { splitOnNumbers: true }>}`>().toEqualTypeOf<Times300<'-1-bc'>>();
expectTypeOf<SnakeCase<Times900<'A'>>>().toEqualTypeOf<Times900<'a'>>();
expectTypeOf<SnakeCase<Times900<'-'>>>().toEqualTypeOf<''>();
expectTypeOf<SnakeCase<`${Times900<'a'>}a`>>().toEqualTypeOf<TooLong>();
expectTypeOf<KebabCase<`${Times900<'a'>}a`>>().toEqualTypeOf<TooLong>();
