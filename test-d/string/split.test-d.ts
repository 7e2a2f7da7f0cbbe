import { expectTypeOf } from 'expect-type';
import type { Split, Violation } from 'type-lattice';
import type { Branded, Times900 } from './support.js';

expectTypeOf<Split<'a,b,c', ','>>().toEqualTypeOf<['a', 'b', 'c']>();
expectTypeOf<Split<',a,,', ','>>().toEqualTypeOf<['', 'a', '', '']>();
expectTypeOf<Split<'a::b:c', '::'>>().toEqualTypeOf<['a', 'b:c']>();
expectTypeOf<Split<'', ','>>().toEqualTypeOf<['']>();
expectTypeOf<Split<'', ''>>().toEqualTypeOf<[]>();
expectTypeOf<Split<'toString', ','>>().toEqualTypeOf<['toString']>();
expectTypeOf<Split<'é😀𠮷', ''>>().toEqualTypeOf<['é', '😀', '𠮷']>();
expectTypeOf<Split<'a😀b😁c', '😀'>>().toEqualTypeOf<['a', 'b😁c']>();
expectTypeOf<Split<'a,b' | 'c', ','>>().toEqualTypeOf<['a', 'b'] | ['c']>();
expectTypeOf<Split<'a,b;c', ',' | ';'>>().toEqualTypeOf<['a', 'b;c'] | ['a,b', 'c']>();

// A placeholder may hold any number of delimiters.
expectTypeOf<Split<string, ','>>().toEqualTypeOf<string[]>();
expectTypeOf<Split<`a,${string}`, ','>>().toEqualTypeOf<string[]>();
expectTypeOf<Split<Branded<'a,b'>, ','>>().toEqualTypeOf<string[]>();
expectTypeOf<Split<'a,b', string>>().toEqualTypeOf<string[]>();
expectTypeOf<Split<'a,b' | `c${number}`, ','>>().toEqualTypeOf<['a', 'b'] | string[]>();
expectTypeOf<Split<any, ','>>().toEqualTypeOf<string[]>();
expectTypeOf<Split<'a', any>>().toEqualTypeOf<string[]>();
expectTypeOf<Split<never, ','>>().toBeNever();
// @ts-expect-error unknown is not a string
type OfUnknown = Split<unknown, ','>;

// Unless the caller says that it holds none.
type Loose = { strictLiteralChecks: false };
expectTypeOf<Split<`a.${string}.b`, '.', Loose>>().toEqualTypeOf<['a', string, 'b']>();
expectTypeOf<Split<`a${number}`, '', Loose>>().toEqualTypeOf<['a', `${number}`]>();
expectTypeOf<Split<'a<1>b<2>c', `<${number}>`, Loose>>().toEqualTypeOf<['a', 'b', 'c']>();
expectTypeOf<Split<Times900<'a<1>'>, `<${number}>`, Loose>>().toEqualTypeOf<string[]>();
expectTypeOf<Split<any, '.', Loose>>().toEqualTypeOf<string[]>();
expectTypeOf<Split<`a.${string}`, '.', { strictLiteralChecks: true }>>().toEqualTypeOf<string[]>();

// The limit counts delimiters, not characters.
expectTypeOf<Split<Times900<'word,'>, ','>['length']>().toEqualTypeOf<901>();
expectTypeOf<Split<Times900<'a'>, ''>['length']>().toEqualTypeOf<900>();
expectTypeOf<Split<`${Times900<'word,'>},`, ','>>().toEqualTypeOf<
  string[] & Violation<'can split at most 900 times', ','>
>();
expectTypeOf<Split<`${Times900<'a'>}a`, ''>>().toEqualTypeOf<string[] & Violation<'can split at most 900 times', ''>>();

// A generic function can return it.
declare function split<Text extends string>(text: Text): Split<Text, '/'>;
expectTypeOf(split('a/b')).toEqualTypeOf<['a', 'b']>();
