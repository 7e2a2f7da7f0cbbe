import { expectTypeOf } from 'expect-type';
import type { EmptyObject, IsEmptyObject } from 'type-lattice';

expectTypeOf<IsEmptyObject<{}>>().toEqualTypeOf<true>();
expectTypeOf<IsEmptyObject<EmptyObject>>().toEqualTypeOf<true>();
expectTypeOf<IsEmptyObject<Record<string, never>>>().toEqualTypeOf<true>();
expectTypeOf<
  IsEmptyObject<{ a?: 1 } | { a: never } | Record<string, 1> | [] | (() => void) | null | ''>
>().toEqualTypeOf<false>();
expectTypeOf<IsEmptyObject<{} | null>>().toEqualTypeOf<boolean>();
expectTypeOf<IsEmptyObject<any>>().toEqualTypeOf<boolean>();
expectTypeOf<IsEmptyObject<never>>().toEqualTypeOf<false>();
expectTypeOf<IsEmptyObject<unknown>>().toEqualTypeOf<false>();
