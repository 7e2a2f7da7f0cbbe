import { expectTypeOf } from 'expect-type';
import type { Compose, Constant, FilterTuple, Violation } from 'type-lattice';
import type { Extends, FiveHundred, OutOfBounds, Shout } from './constructors.js';

type Texts<T extends readonly unknown[]> = FilterTuple<T, Extends<string>>;
type Undecided<Element> = Violation<'the predicate gave neither true nor false', Element>;

expectTypeOf<Texts<[]>>().toEqualTypeOf<[]>();
expectTypeOf<Texts<[1, 2]>>().toEqualTypeOf<[]>();
expectTypeOf<Texts<['a', 1, 'b' | 'c']>>().toEqualTypeOf<['a', 'b' | 'c']>();
expectTypeOf<Texts<readonly ['a', 1]>>().toEqualTypeOf<readonly ['a']>();
expectTypeOf<Texts<['a', 1] | [2, 'b']>>().toEqualTypeOf<['a'] | ['b']>();
expectTypeOf<FilterTuple<[true, false], 'Identity'>>().toEqualTypeOf<[true]>();

// Optional and rest elements.
expectTypeOf<Texts<['a', 1?, 'b'?]>>().toEqualTypeOf<['a', 'b'?]>();
expectTypeOf<Texts<['a'?, ...('b' | 2)[]]>>().toEqualTypeOf<['a'?, ...'b'[]]>();
expectTypeOf<Texts<['a', ...2[]]>>().toEqualTypeOf<['a']>();
expectTypeOf<Texts<[1, ...'a'[], 'b', 2, 'c']>>().toEqualTypeOf<[...'a'[], 'b', 'c']>();
expectTypeOf<Texts<readonly (string | number)[]>>().toEqualTypeOf<readonly string[]>();

expectTypeOf<FilterTuple<[true, boolean], 'Identity'>>().toEqualTypeOf<Undecided<boolean>>();
expectTypeOf<FilterTuple<[true, 1?], 'Identity'>>().toEqualTypeOf<Undecided<1>>();
expectTypeOf<FilterTuple<[1], 'Array'>>().toEqualTypeOf<Undecided<1>>();
expectTypeOf<FilterTuple<1[], 'Array'>>().toEqualTypeOf<Undecided<1>>();
expectTypeOf<FilterTuple<[1], Compose<Extends<1>, 'Identity'>>>().toEqualTypeOf<[1]>();
expectTypeOf<FilterTuple<[1], Shout>>().toEqualTypeOf<OutOfBounds<1, string>>();

expectTypeOf<FilterTuple<[any, never, unknown], Constant<true>>>().toEqualTypeOf<[any, never, unknown]>();
expectTypeOf<Texts<[unknown]>>().toEqualTypeOf<[]>();
expectTypeOf<Texts<[any]>>().toEqualTypeOf<Undecided<any>>();
expectTypeOf<Texts<any>>().toBeAny();
expectTypeOf<Texts<never>>().toBeNever();
// @ts-expect-error not a tuple
type Unknown = FilterTuple<unknown, Extends<string>>;
// @ts-expect-error two parameters
type Half = FilterTuple<[1], 'Map'>;

expectTypeOf<Texts<FiveHundred<'a'>>['length']>().toEqualTypeOf<500>();
expectTypeOf<Texts<[...FiveHundred<'a'>, ...1[]]>['length']>().toEqualTypeOf<500>();
expectTypeOf<Texts<[...FiveHundred<'a'>, 1]>>().toEqualTypeOf<Violation<'more than 500 elements', 501>>();
