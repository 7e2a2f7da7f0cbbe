import { expectTypeOf } from 'expect-type';
import type { Trim, Violation } from 'type-lattice';
import type { Branded, Times300, Times900 } from './support.js';

expectTypeOf<Trim<'  a b \r\n'>>().toEqualTypeOf<'a b'>();
expectTypeOf<Trim<'\uFEFF\u00A0é😀\u3000\t'>>().toEqualTypeOf<'é😀'>();
expectTypeOf<Trim<' \n '>>().toEqualTypeOf<''>();
expectTypeOf<Trim<''>>().toEqualTypeOf<''>();
expectTypeOf<Trim<'\u200Ba\u0085'>>().toEqualTypeOf<'\u200Ba\u0085'>();
expectTypeOf<Trim<' a' | 'b '>>().toEqualTypeOf<'a' | 'b'>();

expectTypeOf<Trim<string>>().toEqualTypeOf<string>();
expectTypeOf<Trim<` ${string} `>>().toEqualTypeOf<string>();
expectTypeOf<Trim<` id-${number} `>>().toEqualTypeOf<`id-${number}`>();
expectTypeOf<Trim<` Dear ${string}, `>>().toEqualTypeOf<`Dear ${string},`>();
expectTypeOf<Trim<Branded<string>>>().toEqualTypeOf<Branded<string>>();
expectTypeOf<Trim<Branded<' a '>>>().toEqualTypeOf<string>();

// An empty placeholder would bring the space to an end.
expectTypeOf<Trim<`Dear ${string}`>>().toEqualTypeOf<string>();
expectTypeOf<Trim<`${string} kg` | ' a '>>().toEqualTypeOf<string>();

expectTypeOf<Trim<any>>().toBeAny();
expectTypeOf<Trim<never>>().toBeNever();
// @ts-expect-error unknown is not a string
type OfUnknown = Trim<unknown>;

expectTypeOf<Trim<`${Times300<' \n\t'>}${Times900<'a b'>}${Times300<' \n\t'>}`>>().toEqualTypeOf<Times900<'a b'>>();
expectTypeOf<Trim<`${Times900<' '>}${Times900<'\n'>}`>>().toEqualTypeOf<''>();
expectTypeOf<Trim<` ${Times900<'ab'>} ${string}`>>().toEqualTypeOf<string>();

type TooWide = string & Violation<'can trim at most 900 characters from an end', string>;
expectTypeOf<Trim<` ${Times900<' '>}a`>>().toEqualTypeOf<TooWide>();
expectTypeOf<Trim<`a${Times900<'\n\n\n'>}`>>().toEqualTypeOf<TooWide>();
