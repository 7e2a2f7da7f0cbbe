import { expectTypeOf } from 'expect-type';
import type { IsTuple } from 'type-lattice';

expectTypeOf<IsTuple<[] | [1] | readonly [1, 2?]>>().toEqualTypeOf<true>();
expectTypeOf<IsTuple<1[] | readonly never[] | any[]>>().toEqualTypeOf<false>();
expectTypeOf<IsTuple<[1, ...2[]] | [...1[], 2]>>().toEqualTypeOf<false>();
expectTypeOf<IsTuple<[1] | 1[]>>().toEqualTypeOf<boolean>();
expectTypeOf<IsTuple<any>>().toEqualTypeOf<boolean>();
expectTypeOf<IsTuple<never>>().toEqualTypeOf<false>();

expectTypeOf<
  IsTuple<[1] | [1, ...2[]] | [1?, ...2[]] | readonly [...1[], 2], { fixedLengthOnly: false }>
>().toEqualTypeOf<true>();
expectTypeOf<IsTuple<1[], { fixedLengthOnly: false }>>().toEqualTypeOf<false>();

// @ts-expect-error unknown is not an array
type OfUnknown = IsTuple<unknown>;
// @ts-expect-error there is no such option
type Misspelled = IsTuple<[], { fixedLength: false }>;
