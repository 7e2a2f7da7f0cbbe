import { expectTypeOf } from 'expect-type';
import type { CamelCase, PascalCase, Violation } from 'type-lattice';
import type { Branded, Times300, Times900 } from './support.js';

expectTypeOf<
  CamelCase<'foo_bar' | 'foo-bar' | 'Foo Bar' | 'FOO_BAR' | 'FooBar' | 'fooBAR' | '--foo__bar\n'>
>().toEqualTypeOf<'fooBar'>();
expectTypeOf<CamelCase<'XMLHttpRequest'>>().toEqualTypeOf<'xmlHttpRequest'>();
expectTypeOf<CamelCase<'' | '_'>>().toEqualTypeOf<''>();
expectTypeOf<CamelCase<'ÉCOLE_ÉTÉ'>>().toEqualTypeOf<'écoleÉté'>();
expectTypeOf<CamelCase<'привет мир'>>().toEqualTypeOf<'приветМир'>();
expectTypeOf<CamelCase<'😀_smile 日本'>>().toEqualTypeOf<'😀Smile日本'>();
expectTypeOf<CamelCase<'$ref.to_json'>>().toEqualTypeOf<'$ref.toJson'>();
expectTypeOf<PascalCase<'foo_bar' | 'fooBar' | 'FOO-BAR'>>().toEqualTypeOf<'FooBar'>();
expectTypeOf<PascalCase<'école😀_été'>>().toEqualTypeOf<'École😀Été'>();

expectTypeOf<CamelCase<'p2p_network'>>().toEqualTypeOf<'p2PNetwork'>();
expectTypeOf<CamelCase<'p2p_network', { splitOnNumbers: false }>>().toEqualTypeOf<'p2pNetwork'>();
expectTypeOf<CamelCase<'user.first_name', { splitOnPunctuation: true }>>().toEqualTypeOf<'userFirstName'>();
expectTypeOf<CamelCase<'parse_HTML' | 'USER_ID', { preserveConsecutiveUppercase: true }>>().toEqualTypeOf<
  'parseHTML' | 'userId'
>();
expectTypeOf<CamelCase<'__type_NAME', { preserveLeadingUnderscores: true }>>().toEqualTypeOf<'__typeName'>();
expectTypeOf<PascalCase<'parse_HTML', { preserveConsecutiveUppercase: true }>>().toEqualTypeOf<'ParseHTML'>();
// @ts-expect-error there is no such option
type Misspelled = CamelCase<'a', { splitNumbers: false }>;

// Only the words before the first placeholder are known.
expectTypeOf<CamelCase<string>>().toEqualTypeOf<string>();
expectTypeOf<CamelCase<`data-user-${string}`>>().toEqualTypeOf<`dataUser${string}`>();
expectTypeOf<CamelCase<`on_item${number}_click`>>().toEqualTypeOf<`on${string}`>();
expectTypeOf<CamelCase<`${string}_id`>>().toEqualTypeOf<string>();
expectTypeOf<CamelCase<`ID_${string}`, { preserveConsecutiveUppercase: true }>>().toEqualTypeOf<string>();
expectTypeOf<CamelCase<Branded<'a_b'>>>().toEqualTypeOf<string>();
expectTypeOf<PascalCase<`data-${string}`>>().toEqualTypeOf<`Data${string}`>();
expectTypeOf<PascalCase<string>>().toEqualTypeOf<Capitalize<string>>();

// What is not a string is left as it is.
expectTypeOf<CamelCase<'a_b' | 1 | symbol>>().toEqualTypeOf<'aB' | 1 | symbol>();
expectTypeOf<PascalCase<'a_b' | 1>>().toEqualTypeOf<'AB' | 1>();
expectTypeOf<CamelCase<any>>().toBeAny();
expectTypeOf<CamelCase<never>>().toBeNever();
expectTypeOf<CamelCase<unknown>>().toBeUnknown();
expectTypeOf<PascalCase<any>>().toBeAny();
expectTypeOf<PascalCase<never>>().toBeNever();
expectTypeOf<PascalCase<unknown>>().toBeUnknown();

type CamelKeys<T> = { [K in keyof T as CamelCase<K>]: T[K] };
expectTypeOf<CamelKeys<{ readonly user_id: 1; 'last-seen'?: 2; 0: 3 }>>().toEqualTypeOf<{
  readonly userId: 1;
  lastSeen?: 2;
  0: 3;
}>();

type TooLong = string & Violation<'can convert at most 900 characters', string>;
expectTypeOf<PascalCase<Times300<'ab_'>>>().toEqualTypeOf<Times300<'Ab'>>();
expectTypeOf<PascalCase<Times300<'1Bc'>>>().toEqualTypeOf<Times300<'1Bc'>>();
expectTypeOf<PascalCase<Times300<'1a1'>>>().toEqualTypeOf<Times300<'1A1'>>();
expectTypeOf<CamelCase<Times900<' '>>>().toEqualTypeOf<''>();
expectTypeOf<CamelCase<`${Times900<'a'>}a`>>().toEqualTypeOf<TooLong>();
expectTypeOf<PascalCase<`${Times900<'a'>}a`>>().toEqualTypeOf<TooLong>();
