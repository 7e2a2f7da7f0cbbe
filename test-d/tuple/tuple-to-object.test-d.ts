import { expectTypeOf } from 'expect-type';
import type { IsEqual, TupleToObject } from 'type-lattice';

expectTypeOf<TupleToObject<[x: 1, y?: 2]>>().toEqualTypeOf<{ 0: 1; 1?: 2 }>();
expectTypeOf<TupleToObject<readonly [1] | []>>().toEqualTypeOf<{ readonly 0: 1 } | {}>();
expectTypeOf<TupleToObject<[1, ...2[]]>>().toEqualTypeOf<{ [index: number]: 1 | 2; 0: 1 }>();
true satisfies IsEqual<TupleToObject<readonly 1[]>, { readonly [index: number]: 1 }>;
expectTypeOf<TupleToObject<any>>().toBeAny();
expectTypeOf<TupleToObject<never>>().toBeNever();
// @ts-expect-error unknown is not a list
type OfUnknown = TupleToObject<unknown>;
