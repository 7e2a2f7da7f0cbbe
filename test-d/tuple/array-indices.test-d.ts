import { expectTypeOf } from 'expect-type';
import type { ArrayIndices, TupleOf } from 'type-lattice';

expectTypeOf<ArrayIndices<readonly ['a', 'b', 'c']>>().toEqualTypeOf<0 | 1 | 2>();
expectTypeOf<ArrayIndices<['a', 'b'?]>>().toEqualTypeOf<0 | 1>();
expectTypeOf<ArrayIndices<['a'] | ['a', 'b']>>().toEqualTypeOf<0>();
1199 satisfies ArrayIndices<TupleOf<1200>>;
// @ts-expect-error it is past the end
1200 satisfies ArrayIndices<TupleOf<1200>>;
expectTypeOf<ArrayIndices<[]>>().toBeNever();
expectTypeOf<ArrayIndices<string[]>>().toEqualTypeOf<number>();
expectTypeOf<ArrayIndices<['a', ...string[]]>>().toEqualTypeOf<number>();
expectTypeOf<ArrayIndices<any>>().toEqualTypeOf<number>();
expectTypeOf<ArrayIndices<never>>().toBeNever();
// @ts-expect-error unknown is not a list
type OfUnknown = ArrayIndices<unknown>;
