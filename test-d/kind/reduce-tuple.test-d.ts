import { expectTypeOf } from 'expect-type';
import type { ReduceTuple, Violation } from 'type-lattice';
import type { FiveHundred, Label, OutOfBounds, Pair } from './constructors.js';

type NotFixed<T> = Violation<'must be a tuple of fixed length', T>;

expectTypeOf<ReduceTuple<[], Label, 'n'>>().toEqualTypeOf<'n'>();
expectTypeOf<ReduceTuple<readonly [1, 2, 3], Label, 'n'>>().toEqualTypeOf<'n:1:2:3'>();
expectTypeOf<
  ReduceTuple<[0, 1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11], Label, ''>
>().toEqualTypeOf<':0:1:2:3:4:5:6:7:8:9:10:11'>();
expectTypeOf<ReduceTuple<[1] | [2, 3], Label, 'n'>>().toEqualTypeOf<'n:1' | 'n:2:3'>();
expectTypeOf<ReduceTuple<[1, 2], 'Map', 0>>().toEqualTypeOf<Map<Map<0, 1>, 2>>();
expectTypeOf<ReduceTuple<[undefined], Pair, 0>>().toEqualTypeOf<[0, undefined]>();

expectTypeOf<ReduceTuple<[1, 'x', 3], Label, 'n'>>().toEqualTypeOf<OutOfBounds<'x', number>>();
expectTypeOf<ReduceTuple<1[], Label, 'n'>>().toEqualTypeOf<NotFixed<1[]>>();
expectTypeOf<ReduceTuple<[1, 2?], Label, 'n'>>().toEqualTypeOf<NotFixed<[1, 2?]>>();
expectTypeOf<ReduceTuple<[...1[], 2], Label, 'n'>>().toEqualTypeOf<NotFixed<[...1[], 2]>>();
// @ts-expect-error one parameter
type Unary = ReduceTuple<[1], 'Set', 0>;

expectTypeOf<ReduceTuple<[1, 2], 'test/Either', never>>().toEqualTypeOf<1 | 2>();
expectTypeOf<ReduceTuple<[1], Pair, any>>().toEqualTypeOf<[any, 1]>();
expectTypeOf<ReduceTuple<[never], Pair, unknown>>().toEqualTypeOf<[unknown, never]>();
expectTypeOf<ReduceTuple<any, Pair, 0>>().toBeAny();
expectTypeOf<ReduceTuple<never, Pair, 0>>().toBeNever();
// @ts-expect-error not a tuple
type Unknown = ReduceTuple<unknown, Pair, 0>;

expectTypeOf<ReduceTuple<FiveHundred<1>, Pair, 0>[1]>().toEqualTypeOf<1>();
expectTypeOf<ReduceTuple<[...FiveHundred<1>, 1], Pair, 0>>().toEqualTypeOf<Violation<'more than 500 elements', 501>>();
