/* eslint-disable no-loss-of-precision -- the only way to write the infinities as types */
import { expectTypeOf } from 'expect-type';
import type { StringSlice, Violation } from 'type-lattice';
import type { Times300, Times900 } from './support.js';

expectTypeOf<StringSlice<'abcde'>>().toEqualTypeOf<'abcde'>();
expectTypeOf<StringSlice<'abcde', 1, -1>>().toEqualTypeOf<'bcd'>();
expectTypeOf<StringSlice<'abcde', -2>>().toEqualTypeOf<'de'>();
expectTypeOf<StringSlice<'abcde', never, 2>>().toEqualTypeOf<'ab'>();
expectTypeOf<StringSlice<'abcde', 3, 1>>().toEqualTypeOf<''>();
expectTypeOf<StringSlice<'abcde', -1e999, 1e21>>().toEqualTypeOf<'abcde'>();
expectTypeOf<StringSlice<'abcde', 1.9, -1.9>>().toEqualTypeOf<'bcd'>();
expectTypeOf<StringSlice<'abc' | 'xyz', 1 | -1, 3>>().toEqualTypeOf<'bc' | 'c' | 'yz' | 'z'>();
expectTypeOf<StringSlice<'abcd', 0 | 2, 1 | 3>>().toEqualTypeOf<'a' | 'abc' | '' | 'c'>();
expectTypeOf<StringSlice<Times900<'a'>, 600, 5000>>().toEqualTypeOf<Times300<'a'>>();
expectTypeOf<StringSlice<'a😀b', 1, 2>>().toEqualTypeOf<'😀'>();

expectTypeOf<StringSlice<string, 1>>().toEqualTypeOf<string>();
expectTypeOf<StringSlice<`ab${string}`, -1>>().toEqualTypeOf<string>();
expectTypeOf<StringSlice<'abc', number>>().toEqualTypeOf<string>();
expectTypeOf<StringSlice<'abc', 0, any>>().toEqualTypeOf<string>();
expectTypeOf<StringSlice<any, 1>>().toEqualTypeOf<string>();
expectTypeOf<StringSlice<never, 1>>().toBeNever();
// @ts-expect-error unknown is not a string
type OfUnknown = StringSlice<unknown>;

expectTypeOf<StringSlice<Times900<'a'>, 300, -300>>().toEqualTypeOf<Times300<'a'>>();
expectTypeOf<StringSlice<Times900<'ab'>, 1>>().toEqualTypeOf<
  string & Violation<'can slice at most 900 characters', string>
>();
