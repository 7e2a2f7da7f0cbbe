import { expectTypeOf } from 'expect-type';
import type { DeepSimplify, IsEqual, JsonValue, Tagged } from 'type-lattice';
import { some } from '../support.js';
import type { Json, Money, Sku, Staff } from './fixtures.js';

type Split = { readonly x: 1 } & { y?: 2 };
type Flat = { readonly x: 1; y?: 2 };
true satisfies IsEqual<DeepSimplify<{ a: Split } & { b: Split[] | null }>, { a: Flat; b: Flat[] | null }>;
true satisfies IsEqual<DeepSimplify<readonly [Split, Map<1, Split>?]>, readonly [Flat, Map<1, Flat>?]>;
true satisfies IsEqual<DeepSimplify<Record<string, Split>>, { [key: string]: Flat }>;
true satisfies IsEqual<DeepSimplify<{ a: Split; b: { c: 1 } & {} }, Split>, { a: Split; b: { c: 1 } }>;
expectTypeOf<DeepSimplify<Sku | Date | HTMLElement | typeof Date>>().toEqualTypeOf<
  Sku | Date | HTMLElement | typeof Date
>();
expectTypeOf<DeepSimplify<Money, Money>>().toEqualTypeOf<Money>();
some<DeepSimplify<Tagged<Split, 'Id'>>>() satisfies Tagged<Flat, 'Id'>;
expectTypeOf<DeepSimplify<any>>().toBeAny();
expectTypeOf<DeepSimplify<unknown>>().toBeUnknown();
expectTypeOf<DeepSimplify<never>>().toBeNever();

some<DeepSimplify<Staff>>() satisfies Staff;
some<DeepSimplify<Json>>() satisfies Json;

// An interface gains the implicit index signature of an object literal.
interface Point {
  at: { x: number };
}
some<DeepSimplify<{ point: Point }>>() satisfies JsonValue;
// @ts-expect-error an interface has none
some<Point>() satisfies JsonValue;

<T extends { id: number }>(row: T, flat: DeepSimplify<T>) => {
  row satisfies DeepSimplify<T>;
  flat.id satisfies number;
  // @ts-expect-error there is no such key
  flat.idd;
};
