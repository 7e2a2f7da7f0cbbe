import { expectTypeOf } from 'expect-type';
import type { EmptyObject, IsEmptyObject, Tagged } from 'type-lattice';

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

// A tag is no property, and a private one is.
declare class Sealed {
  private secret: 1;
}
expectTypeOf<IsEmptyObject<Tagged<{}, 'Checked'> | Tagged<EmptyObject, 'Checked'>>>().toEqualTypeOf<true>();
expectTypeOf<IsEmptyObject<Sealed>>().toEqualTypeOf<false>();
expectTypeOf<IsEmptyObject<Sealed | { a?: 1 }>>().toEqualTypeOf<false>();
