import { expectTypeOf } from 'expect-type';
import type { IsAny } from 'type-lattice';

expectTypeOf<IsAny<any>>().toEqualTypeOf<true>();
expectTypeOf<IsAny<never>>().toEqualTypeOf<false>();
expectTypeOf<IsAny<unknown>>().toEqualTypeOf<false>();
expectTypeOf<IsAny<0>>().toEqualTypeOf<false>();
expectTypeOf<IsAny<any[]>>().toEqualTypeOf<false>();
expectTypeOf<IsAny<{} | null | undefined>>().toEqualTypeOf<false>();

// A bound on the type parameter does not hide it.
type IsAnyText<T extends string> = IsAny<T>;
type IsAnyObject<T extends object> = IsAny<T>;
expectTypeOf<IsAnyText<any>>().toEqualTypeOf<true>();
expectTypeOf<IsAnyObject<any>>().toEqualTypeOf<true>();
expectTypeOf<IsAnyText<'a'>>().toEqualTypeOf<false>();
