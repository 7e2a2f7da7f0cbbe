import { expectTypeOf } from 'expect-type';
import type { DeepConditionalPick, Tagged, Violation } from 'type-lattice';
import type { Money } from './fixtures.js';

type Shop = {
  readonly name: string;
  open: boolean;
  geo: { lat: 1; city: { name: 'Oslo'; zip?: string } };
  size: { m2: 1 };
};
expectTypeOf<DeepConditionalPick<Shop, string>>().toEqualTypeOf<{
  readonly name: string;
  geo: { city: { name: 'Oslo' } };
}>();
expectTypeOf<DeepConditionalPick<Shop, string | undefined, { condition: 'equality' }>>().toEqualTypeOf<{
  geo: { city: { zip?: string } };
}>();
expectTypeOf<DeepConditionalPick<Shop, { m2: number }>>().toEqualTypeOf<{ size: { m2: 1 } }>();
expectTypeOf<DeepConditionalPick<Shop, Date>>().toBeNever();

expectTypeOf<DeepConditionalPick<{ a?: { b: 1; c: 2 } | null }, 1>>().toEqualTypeOf<{ a?: { b: 1 } | null }>();
expectTypeOf<DeepConditionalPick<{ a: { b: 1 } | { c: 2 } }, 1>>().toEqualTypeOf<{ a: { b: 1 } | {} }>();
expectTypeOf<DeepConditionalPick<{ a: 1; b: 2 } | { c: 2 }, 1>>().toEqualTypeOf<{ a: 1 }>();
expectTypeOf<DeepConditionalPick<{ r: Record<string, { a: 1; b: 2 }> }, 1>>().toEqualTypeOf<{
  r: { [key: string]: { a: 1 } };
}>();
expectTypeOf<DeepConditionalPick<{ r: { [key: string]: unknown; a: 1 } }, 1>>().toEqualTypeOf<{ r: { a: 1 } }>();

// Lists and leaves are matched whole, and a tag is no property.
expectTypeOf<DeepConditionalPick<{ a: number[]; b: File; c: Map<1, 1>; d: 1 }, number>>().toEqualTypeOf<{ d: 1 }>();
expectTypeOf<DeepConditionalPick<{ a: { b: 1[] } }, number[]>>().toEqualTypeOf<{ a: { b: 1[] } }>();
expectTypeOf<DeepConditionalPick<{ price: Money }, number, { leaf: Money }>>().toBeNever();
expectTypeOf<DeepConditionalPick<Tagged<{ a: 1 }, 'Id', 1>, 1>>().toEqualTypeOf<{ a: 1 }>();

expectTypeOf<DeepConditionalPick<{ a: any; b: unknown; c: never }, 1>>().toEqualTypeOf<{ a: any }>();
expectTypeOf<DeepConditionalPick<any, 1>>().toBeAny();
expectTypeOf<DeepConditionalPick<unknown | never, 1>>().toBeNever();
expectTypeOf<DeepConditionalPick<never, 1>>().toBeNever();

// Recursive types, with a match and without.
type Chain = { next: Chain; at: Date; loop: Loop };
type Loop = { next: Loop; id: 1 };
expectTypeOf<keyof DeepConditionalPick<Chain, Date>['next']['next']>().toEqualTypeOf<'next' | 'at'>();
expectTypeOf<DeepConditionalPick<Chain, string>>().toBeNever();
type Grow<T> = { left: Grow<[T]>; right: Grow<T[]> };
expectTypeOf<DeepConditionalPick<Grow<1>, 1>>().toEqualTypeOf<
  Violation<'makes new types without end, at', 'left' | 'right'>
>();
type Longer<T> = { next: Longer<[T]> };
expectTypeOf<DeepConditionalPick<Longer<1>, 1>>().toEqualTypeOf<Violation<'nested too deeply to check', 100>>();

<T extends { at: Date; id: 1 }>(dates: DeepConditionalPick<T, Date>) => {
  dates.at satisfies Date;
  // @ts-expect-error it does not match
  dates.id;
};

// Reported against type-fest: a nullable string beside an enum (#1389), and the members of an array (#570).
enum Role {
  Admin = 'admin',
}
expectTypeOf<DeepConditionalPick<{ role: Role; note: string | null }, Role>>().toEqualTypeOf<{ role: Role }>();
expectTypeOf<DeepConditionalPick<{ id: 1; rows: { id: 1 }[] }, number | Function>>().toEqualTypeOf<{ id: 1 }>();
