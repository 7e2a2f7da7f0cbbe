import { expectTypeOf } from 'expect-type';
import type { Entry } from 'type-lattice';

expectTypeOf<Entry<{ a: 1; b?: 2 }>>().toEqualTypeOf<['a' | 'b', 1 | 2 | undefined]>();
expectTypeOf<Entry<readonly 1[] | ReadonlyMap<2, 3> | ReadonlySet<4> | null>>().toEqualTypeOf<
  [number, 1] | [2, 3] | [4, 4]
>();
expectTypeOf<Entry<Record<string, 1>>>().toEqualTypeOf<[string, 1]>();
expectTypeOf<Entry<any>>().toEqualTypeOf<[any, any]>();
expectTypeOf<Entry<never>>().toBeNever();
expectTypeOf<Entry<unknown>>().toBeNever();
