import { expectTypeOf } from 'expect-type';
import type { IsUnknown } from 'type-lattice';

expectTypeOf<IsUnknown<unknown>>().toEqualTypeOf<true>();
expectTypeOf<IsUnknown<unknown | string>>().toEqualTypeOf<true>();
expectTypeOf<IsUnknown<any>>().toEqualTypeOf<false>();
expectTypeOf<IsUnknown<never>>().toEqualTypeOf<false>();
expectTypeOf<IsUnknown<{}>>().toEqualTypeOf<false>();
expectTypeOf<IsUnknown<{} | null | undefined>>().toEqualTypeOf<false>();
expectTypeOf<IsUnknown<unknown[]>>().toEqualTypeOf<false>();
