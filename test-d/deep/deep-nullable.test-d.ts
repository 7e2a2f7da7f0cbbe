import { expectTypeOf } from 'expect-type';
import type { DeepNullable, Tagged, UnwrapTagged } from 'type-lattice';
import { some } from '../support.js';
import type { Json, Money, Staff } from './fixtures.js';

expectTypeOf<DeepNullable<{ readonly a: 1; b: { c?: Date } }>>().toEqualTypeOf<{
  readonly a: 1 | null;
  b: { c?: Date | null };
}>();
expectTypeOf<DeepNullable<[1, { a: 1 }[]]>>().toEqualTypeOf<[1 | null, { a: 1 | null }[]]>();
expectTypeOf<DeepNullable<ReadonlyMap<1, Set<2>>>>().toEqualTypeOf<ReadonlyMap<1 | null, Set<2 | null>>>();
expectTypeOf<DeepNullable<Record<string, 1> | 'none'>>().toEqualTypeOf<{ [key: string]: 1 | null } | 'none' | null>();
expectTypeOf<DeepNullable<File | HTMLElement | (() => 1)>>().toEqualTypeOf<File | HTMLElement | (() => 1) | null>();
expectTypeOf<DeepNullable<{ price: Money }, { leaf: Money }>>().toEqualTypeOf<{ price: Money | null }>();
expectTypeOf<UnwrapTagged<DeepNullable<Tagged<{ a: 1 }, 'Id', 1>>>>().toEqualTypeOf<{ a: 1 | null }>();
expectTypeOf<DeepNullable<any>>().toBeAny();
expectTypeOf<DeepNullable<unknown>>().toBeUnknown();
expectTypeOf<DeepNullable<never>>().toBeNever();

some<Staff>() satisfies DeepNullable<Staff>;
some<Json>() satisfies DeepNullable<Json>;
// @ts-expect-error an object is no leaf
({ a: null }) satisfies DeepNullable<{ a: { b: 1 } }>;

<T extends { id: number }>(row: DeepNullable<T>) => {
  row.id satisfies number | null;
  // @ts-expect-error it may be null
  row.id satisfies number;
};

// Reported against ts-essentials (#381): the key of a weak map cannot be null.
expectTypeOf<DeepNullable<WeakMap<{ a: 1 }, 1>>>().toEqualTypeOf<WeakMap<{ a: 1 }, 1> | null>();
