import { expectTypeOf } from 'expect-type';
import type { Replace, Violation } from 'type-lattice';
import type { Branded, Times900 } from './support.js';

type All = { all: true };

expectTypeOf<Replace<'a,b,c', ',', '-'>>().toEqualTypeOf<'a-b,c'>();
expectTypeOf<Replace<'a,b,c', ',', '-', { all: false }>>().toEqualTypeOf<'a-b,c'>();
expectTypeOf<Replace<'a,b,c', ',', '-', All>>().toEqualTypeOf<'a-b-c'>();
expectTypeOf<Replace<'abc', 'x', '-'>>().toEqualTypeOf<'abc'>();
expectTypeOf<Replace<'aaa', 'a', 'aa', All>>().toEqualTypeOf<'aaaaaa'>();
expectTypeOf<Replace<'a', 'a', '$&$&'>>().toEqualTypeOf<'$&$&'>();
expectTypeOf<Replace<'é😀😁', '😀', 'è', All>>().toEqualTypeOf<'éè😁'>();
expectTypeOf<Replace<'ab', '', '-'>>().toEqualTypeOf<'-ab'>();
expectTypeOf<Replace<'a😀', '', '-', All>>().toEqualTypeOf<'-a-😀-'>();
expectTypeOf<Replace<'', '', '-', All>>().toEqualTypeOf<'-'>();

// One search and one replacement hold for a whole result.
expectTypeOf<Replace<'a,b;c', ',' | ';', '-'>>().toEqualTypeOf<'a-b;c' | 'a,b-c'>();
expectTypeOf<Replace<'a,b,c' | 'd', ',', '1' | '2', All>>().toEqualTypeOf<'a1b1c' | 'a2b2c' | 'd'>();

// A placeholder may hold a match.
expectTypeOf<Replace<`/:id/${string}`, ':id', `${number}`>>().toEqualTypeOf<`/${number}/${string}`>();
expectTypeOf<Replace<`a,b,${number},c`, ',', '-', All>>().toEqualTypeOf<`a-b-${string}`>();
expectTypeOf<Replace<`${string},a`, ',', '-'>>().toEqualTypeOf<string>();
expectTypeOf<Replace<`v${number}`, '.', '_'>>().toEqualTypeOf<string>();
expectTypeOf<Replace<string, '', '-', All>>().toEqualTypeOf<string>();
expectTypeOf<Replace<Branded<'a,b'>, ',', '-'>>().toEqualTypeOf<string>();
expectTypeOf<Replace<'a,b', string, '-'>>().toEqualTypeOf<string>();
expectTypeOf<Replace<Times900<'ab'>, string, '-', All>>().toEqualTypeOf<string>();

expectTypeOf<Replace<any, ',', '-'>>().toEqualTypeOf<string>();
expectTypeOf<Replace<any, ',', '-', All>>().toEqualTypeOf<string>();
expectTypeOf<Replace<never, ',', '-'>>().toBeNever();
// @ts-expect-error unknown is not a string
type OfUnknown = Replace<unknown, ',', '-'>;
// @ts-expect-error there is no such option
type Misspelled = Replace<'a', ',', '-', { global: true }>;

expectTypeOf<Replace<Times900<'a,'>, ',', ';', All>>().toEqualTypeOf<Times900<'a;'>>();
expectTypeOf<Replace<Times900<'a'>, '', '-', All>>().toEqualTypeOf<`-${Times900<'a-'>}`>();
expectTypeOf<Replace<`${Times900<'a,'>},`, ',', ';', All>>().toEqualTypeOf<
  string & Violation<'can replace at most 900 matches', ','>
>();
