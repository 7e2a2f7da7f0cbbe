import { expectTypeOf } from 'expect-type';
import type { Violation, Words } from 'type-lattice';
import type { Branded, Times300, Times900 } from './support.js';

expectTypeOf<Words<'parseHTML5_document'>>().toEqualTypeOf<['parse', 'HTML', '5', 'document']>();
expectTypeOf<Words<'--ÉCOLE  été_'>>().toEqualTypeOf<['ÉCOLE', 'été']>();
expectTypeOf<Words<'h1Tag', { splitOnNumbers: false }>>().toEqualTypeOf<['h1', 'Tag']>();
expectTypeOf<Words<'aB' | 'c'>>().toEqualTypeOf<['a', 'B'] | ['c']>();
expectTypeOf<Words<'' | '_-'>>().toEqualTypeOf<[]>();

expectTypeOf<Words<'user:read.all'>>().toEqualTypeOf<['user', ':read', '.all']>();
expectTypeOf<Words<'$ref::'>>().toEqualTypeOf<['$ref', ':', ':']>();
expectTypeOf<Words<'user::read', { splitOnPunctuation: true }>>().toEqualTypeOf<['user', 'read']>();

expectTypeOf<Words<`dataUser-${string}`>>().toEqualTypeOf<['data', 'User', ...string[]]>();
expectTypeOf<Words<string>>().toEqualTypeOf<string[]>();
expectTypeOf<Words<Branded<string>>>().toEqualTypeOf<string[]>();
expectTypeOf<Words<any>>().toEqualTypeOf<string[]>();
expectTypeOf<Words<never>>().toBeNever();
// @ts-expect-error unknown is not a string
type OfUnknown = Words<unknown>;

expectTypeOf<Words<Times300<'aBc'>>['length']>().toEqualTypeOf<301>();
expectTypeOf<Words<Times900<'.'>>['length']>().toEqualTypeOf<900>();
expectTypeOf<Words<Times900<'-'>>>().toEqualTypeOf<[]>();
expectTypeOf<Words<Times900<'ab'>>>().toEqualTypeOf<
  string[] & Violation<'can convert at most 900 characters', string>
>();
