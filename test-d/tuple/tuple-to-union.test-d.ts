import { expectTypeOf } from 'expect-type';
import type { TupleToUnion } from 'type-lattice';

expectTypeOf<TupleToUnion<readonly ['s', 'm', ...1[]]>>().toEqualTypeOf<'s' | 'm' | 1>();
expectTypeOf<TupleToUnion<[] | 'text' | Set<1>>>().toBeNever();
expectTypeOf<TupleToUnion<any>>().toBeAny();
expectTypeOf<TupleToUnion<never>>().toBeNever();
expectTypeOf<TupleToUnion<unknown>>().toBeNever();
