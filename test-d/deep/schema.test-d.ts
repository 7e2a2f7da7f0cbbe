import { expectTypeOf } from 'expect-type';
import type { Schema, Tagged } from 'type-lattice';
import type { Json, Money, Sku, Staff } from './fixtures.js';

expectTypeOf<Schema<{ readonly a: 1; b?: { c?: Date } }, 0>>().toEqualTypeOf<{ readonly a: 0; b?: { c?: 0 } }>();
expectTypeOf<Schema<{ a: { b: 1 } | null }, 0>>().toEqualTypeOf<{ a: { b: 0 } | 0 }>();
expectTypeOf<Schema<readonly [1, { a: 1 }?, ...Date[][]], 0>>().toEqualTypeOf<readonly [0, { a: 0 }?, ...0[][]]>();
expectTypeOf<Schema<{ a: { b: 1 }[]; t: [1] }, 0, { recurseIntoArrays: false }>>().toEqualTypeOf<{ a: 0; t: 0 }>();
expectTypeOf<Schema<Record<string, { a: 1 }>, 0>>().toEqualTypeOf<{ [key: string]: { a: 0 } }>();
expectTypeOf<Schema<Sku | File | Map<1, 1> | ReadonlySet<1> | Promise<1> | void | (() => 1), 0>>().toEqualTypeOf<0>();
expectTypeOf<Schema<{ price: Money }, 0, { leaf: Money }>>().toEqualTypeOf<{ price: 0 }>();
expectTypeOf<Schema<Tagged<{ a: 1 }, 'Id'>, 0>>().toEqualTypeOf<{ a: 0 }>();
expectTypeOf<Schema<{ a: any; b: unknown; c: never; d?: any }, 0>>().toEqualTypeOf<{ a: 0; b: 0; c: never; d?: 0 }>();
expectTypeOf<Schema<any, 0>>().toEqualTypeOf<0>();
expectTypeOf<Schema<never, 0>>().toBeNever();
// @ts-expect-error there is no such option
type Misspelt = Schema<{ a: 1 }, 0, { recurse: false }>;

expectTypeOf<NonNullable<Schema<Staff, 0>['boss']>['id']>().toEqualTypeOf<0>();
({ a: [0, { b: 0 }] }) satisfies Schema<Json, 0>;

<T extends { id: number }>(touched: Schema<T, boolean>) => {
  touched.id satisfies boolean;
  // @ts-expect-error there is no such key
  touched.idd;
};
