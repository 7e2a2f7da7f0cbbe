import { expectTypeOf } from 'expect-type';
import type { IsNever } from 'type-lattice';

expectTypeOf<IsNever<never>>().toEqualTypeOf<true>();
expectTypeOf<IsNever<string & number>>().toEqualTypeOf<true>();
expectTypeOf<IsNever<any>>().toEqualTypeOf<false>();
expectTypeOf<IsNever<unknown>>().toEqualTypeOf<false>();
expectTypeOf<IsNever<never[]>>().toEqualTypeOf<false>();
expectTypeOf<IsNever<undefined | void>>().toEqualTypeOf<false>();
