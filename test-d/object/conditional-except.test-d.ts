import { expectTypeOf } from 'expect-type';
import type { ConditionalExcept } from 'type-lattice';

type Mixture = { readonly a: 1; b?: 2; c: 3 | 'x'; d: any; e: never };

expectTypeOf<ConditionalExcept<Mixture, number>>().toEqualTypeOf<{ b?: 2; c: 3 | 'x'; e: never }>();
expectTypeOf<keyof ConditionalExcept<Mixture, number | undefined>>().toEqualTypeOf<'c' | 'e'>();
expectTypeOf<ConditionalExcept<{ a: 1 }, number>>().toEqualTypeOf<{}>();
expectTypeOf<ConditionalExcept<{ a: 1; b: 1; x: 1 } | { a: 1; b: 'y' }, number>>().toEqualTypeOf<
  { b: 1; x: 1 } | { b: 'y' }
>();
expectTypeOf<ConditionalExcept<{ [key: string]: unknown; a: 1; readonly b: 'x' }, number>>().toEqualTypeOf<{
  [key: string]: unknown;
  readonly b: 'x';
}>();
expectTypeOf<ConditionalExcept<any, number>>().toEqualTypeOf<{}>();
expectTypeOf<ConditionalExcept<never, number>>().toBeNever();
expectTypeOf<ConditionalExcept<unknown, number>>().toEqualTypeOf<{}>();
