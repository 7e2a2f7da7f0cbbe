import { expectTypeOf } from 'expect-type';
import type { Entries } from 'type-lattice';

expectTypeOf<Entries<{ a: 1; b?: 2 }>>().toEqualTypeOf<['a' | 'b', 1 | 2 | undefined][]>();
expectTypeOf<Entries<Record<string, 1>>>().toEqualTypeOf<[string, 1][]>();
expectTypeOf<Entries<{ size: 1 }>>().toEqualTypeOf<['size', 1][]>();
expectTypeOf<Entries<readonly [1, 2]>>().toEqualTypeOf<[number, 1 | 2][]>();
expectTypeOf<Entries<Map<1, 2>>>().toEqualTypeOf<[1, 2][]>();
expectTypeOf<Entries<ReadonlyMap<1, 2>>>().toEqualTypeOf<[1, 2][]>();
expectTypeOf<Entries<ReadonlySet<1>>>().toEqualTypeOf<[1, 1][]>();
expectTypeOf<Entries<{ a: 1 } | Set<2> | null>>().toEqualTypeOf<['a', 1][] | [2, 2][]>();

expectTypeOf<Entries<any>>().toEqualTypeOf<[any, any][]>();
expectTypeOf<Entries<never>>().toBeNever();
expectTypeOf<Entries<unknown>>().toBeNever();

const entriesOf = <T extends object>(value: T) => Object.entries(value) as Entries<T>;
expectTypeOf(entriesOf({ a: 1 })).toEqualTypeOf<['a', number][]>();
