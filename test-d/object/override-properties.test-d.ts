import { expectTypeOf } from 'expect-type';
import type { OverrideProperties } from 'type-lattice';

type Row = { readonly id: number; tag?: string };

expectTypeOf<OverrideProperties<Row, { tag: 1 }>>().toEqualTypeOf<{ readonly id: number; tag: 1 }>();
expectTypeOf<OverrideProperties<Row, { id?: 1 }>>().toEqualTypeOf<{ id?: 1; tag?: string }>();
expectTypeOf<OverrideProperties<Row, {}>>().toEqualTypeOf<Row>();
expectTypeOf<OverrideProperties<{ id: 1; a: 1 } | { id: 2; b: 2 }, { id: 0 }>>().toEqualTypeOf<
  { id: 0; a: 1 } | { id: 0; b: 2 }
>();
expectTypeOf<OverrideProperties<{ [key: string]: unknown; a: 1 }, { b: 2 }>>().toEqualTypeOf<{
  [key: string]: unknown;
  a: 1;
  b: 2;
}>();
// @ts-expect-error one good key does not excuse another
type Partly = OverrideProperties<Row, { id: 1; name: 1 }>;
// @ts-expect-error nor does the type of the unknown key
type Hidden = OverrideProperties<Row, { name: never }>;
// @ts-expect-error one member lacks the key
type OneMember = OverrideProperties<{ id: 1; a: 1 } | { id: 2 }, { a: 0 }>;

expectTypeOf<OverrideProperties<any, { a: 1 }>>().toBeAny();
expectTypeOf<OverrideProperties<never, { a: 1 }>>().toBeNever();
// @ts-expect-error has no key
type OfUnknown = OverrideProperties<unknown, { a: 1 }>;
