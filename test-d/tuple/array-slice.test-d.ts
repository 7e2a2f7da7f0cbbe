/* eslint-disable no-loss-of-precision -- the only way to write the infinities as types */
import { expectTypeOf } from 'expect-type';
import type { ArraySlice, TupleOf, Violation } from 'type-lattice';
import { some } from '../support.js';

type Letters = readonly ['a', 'b', 'c', 'd'];

expectTypeOf<ArraySlice<Letters>>().toEqualTypeOf<['a', 'b', 'c', 'd']>();
expectTypeOf<ArraySlice<Letters, 1, -1>>().toEqualTypeOf<['b', 'c']>();
expectTypeOf<ArraySlice<Letters, -3, 2>>().toEqualTypeOf<['b']>();
expectTypeOf<ArraySlice<Letters, never, 1>>().toEqualTypeOf<['a']>();
expectTypeOf<ArraySlice<Letters, 3, 1>>().toEqualTypeOf<[]>();
expectTypeOf<ArraySlice<Letters, 1.9, -1.9>>().toEqualTypeOf<['b', 'c']>();
expectTypeOf<ArraySlice<Letters, -1e999, 1e21>>().toEqualTypeOf<['a', 'b', 'c', 'd']>();
expectTypeOf<ArraySlice<Letters, 10_000>>().toEqualTypeOf<[]>();
expectTypeOf<ArraySlice<Letters, 2 | -3, 3>>().toEqualTypeOf<['c'] | ['b', 'c']>();
expectTypeOf<ArraySlice<[1, 2] | [3], 0, 1 | 2>>().toEqualTypeOf<[1] | [1, 2] | [3]>();
expectTypeOf<ArraySlice<[...TupleOf<1500, 0>, 1, 2], -3, -1>>().toEqualTypeOf<[0, 1]>();

// A slice holds the slice of every value.
expectTypeOf<ArraySlice<[1, 2?, 3?], 1>>().toEqualTypeOf<[2?, 3?]>();
expectTypeOf<ArraySlice<[1, 2?, 3?], 0, 1>>().toEqualTypeOf<[1]>();
expectTypeOf<ArraySlice<[1, 2, ...3[]], 1>>().toEqualTypeOf<[2, ...3[]]>();
expectTypeOf<ArraySlice<[1, 2, ...3[]], 5>>().toEqualTypeOf<3[]>();
expectTypeOf<ArraySlice<[1, 2, ...3[]], 1, 2>>().toEqualTypeOf<[2]>();
expectTypeOf<ArraySlice<[1, 2, ...3[]], 1, 4>>().toEqualTypeOf<[2, ...3[]]>();
expectTypeOf<ArraySlice<[1, ...2[], 3], 1, -1>>().toEqualTypeOf<2[]>();
expectTypeOf<ArraySlice<[...1[], 2, 3], -2, -1>>().toEqualTypeOf<[2]>();
expectTypeOf<ArraySlice<[...1[], 2], 1>>().toEqualTypeOf<(1 | 2)[]>();
expectTypeOf<ArraySlice<readonly 1[], -2>>().toEqualTypeOf<1[]>();
expectTypeOf<ArraySlice<[1, 2], number>>().toEqualTypeOf<(1 | 2)[]>();
expectTypeOf<ArraySlice<[1, 2], 0, any>>().toEqualTypeOf<(1 | 2)[]>();

expectTypeOf<ArraySlice<any, 1>>().toEqualTypeOf<any[]>();
expectTypeOf<ArraySlice<never, 1>>().toBeNever();
// @ts-expect-error unknown is not a list
type OfUnknown = ArraySlice<unknown>;
some<ArraySlice<Partial<TupleOf<901, 1>>, -1>>() satisfies Violation<'can take apart at most 900 elements'>;
