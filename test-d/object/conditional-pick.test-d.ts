import { expectTypeOf } from 'expect-type';
import type { ConditionalPick } from 'type-lattice';

type Mixture = { readonly a: 1; b?: 2; c: 3 | 'x'; d: any; e: never; f: unknown; g(): void };

expectTypeOf<ConditionalPick<Mixture, number>>().toEqualTypeOf<{ readonly a: 1; d: any }>();
expectTypeOf<ConditionalPick<Mixture, number | undefined>>().toEqualTypeOf<{ readonly a: 1; b?: 2; d: any }>();
expectTypeOf<keyof ConditionalPick<Mixture, Function>>().toEqualTypeOf<'d' | 'g'>();
expectTypeOf<ConditionalPick<Mixture, never>>().toEqualTypeOf<{ e: never }>();
expectTypeOf<keyof ConditionalPick<Mixture, unknown>>().toEqualTypeOf<keyof Mixture>();
expectTypeOf<ConditionalPick<{ a: 1 }, string>>().toBeNever();
expectTypeOf<ConditionalPick<{ a: 1; b: 1 } | { a: 2; b: 'x' }, number>>().toEqualTypeOf<{ a: 1 | 2 }>();
expectTypeOf<ConditionalPick<{ [key: string]: unknown; a: 1; b: 'x' }, number>>().toEqualTypeOf<{ a: 1 }>();
expectTypeOf<ConditionalPick<{ [key: number]: 1 | 2; 0: 1; a: 'x' }, number>>().toEqualTypeOf<{
  [key: number]: 1 | 2;
  0: 1;
}>();

expectTypeOf<ConditionalPick<any, number>>().toEqualTypeOf<{ [key: string]: any }>();
expectTypeOf<ConditionalPick<never, number>>().toBeNever();
expectTypeOf<ConditionalPick<unknown, number>>().toBeNever();

const numbersOf = <T extends object>(picked: Partial<T>) => picked as ConditionalPick<T, number>;
expectTypeOf(numbersOf<{ a: 1; b: 'x' }>({})).toEqualTypeOf<{ a: 1 }>();
