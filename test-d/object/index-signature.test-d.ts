import { expectTypeOf } from 'expect-type';
import type { OmitIndexSignature, PickIndexSignature, Tagged } from 'type-lattice';

declare const secret: unique symbol;
type Signatures = { [key: string]: unknown; [key: number]: 1; [key: symbol]: 2; [key: `data-${string}`]: 3 };
type Named = { readonly a: 1; 0?: 1; [secret]: 2; 'data-id': 3; toString: () => string };

expectTypeOf<OmitIndexSignature<Signatures & Named>>().toEqualTypeOf<Named>();
expectTypeOf<PickIndexSignature<Signatures & Named>>().toEqualTypeOf<Signatures>();
expectTypeOf<OmitIndexSignature<Record<Tagged<string, 'Id'>, 1> | { a: 1 } | null>>().toEqualTypeOf<
  {} | { a: 1 } | null
>();
expectTypeOf<PickIndexSignature<1[] | null>>().toEqualTypeOf<{ [key: number]: 1 } | null>();
expectTypeOf<OmitIndexSignature<any>>().toEqualTypeOf<{}>();
expectTypeOf<PickIndexSignature<any>>().toEqualTypeOf<{ [key: string]: any }>();
expectTypeOf<OmitIndexSignature<never> | PickIndexSignature<never>>().toBeNever();
expectTypeOf<keyof OmitIndexSignature<unknown> | keyof PickIndexSignature<unknown>>().toBeNever();
