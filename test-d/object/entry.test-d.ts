import { expectTypeOf } from 'expect-type';
import type { Entry, Tagged } from 'type-lattice';

expectTypeOf<Entry<{ a: 1; b?: 2 }>>().toEqualTypeOf<['a' | 'b', 1 | 2 | undefined]>();
expectTypeOf<Entry<readonly 1[] | ReadonlyMap<2, 3> | ReadonlySet<4> | null>>().toEqualTypeOf<
  [number, 1] | [2, 3] | [4, 4]
>();
expectTypeOf<Entry<Record<string, 1>>>().toEqualTypeOf<[string, 1]>();
expectTypeOf<Entry<any>>().toEqualTypeOf<[any, any]>();
expectTypeOf<Entry<never>>().toBeNever();
expectTypeOf<Entry<unknown>>().toBeNever();

// What only looks like a list is an object, and a tag that was made optional is still no entry.
expectTypeOf<Entry<{ length: 1 }>>().toEqualTypeOf<['length', 1]>();
expectTypeOf<Entry<Partial<Tagged<{ a: 1 }, 'Checked'>>>>().toEqualTypeOf<['a', 1 | undefined]>();
expectTypeOf<Entry<Tagged<number, 'Id'>>>().toBeNever();
