import { expectTypeOf } from 'expect-type';
import type { DeepReadonly, DeepWritable } from 'type-lattice';
import { some } from '../support.js';
import type { Json, Staff, token } from './fixtures.js';

type Frozen = { readonly a: 1 };

expectTypeOf<DeepWritable<{ readonly x?: Frozen | null }>>().toEqualTypeOf<{ x?: { a: 1 } | null }>();
expectTypeOf<DeepWritable<{ readonly [token]: Frozen; readonly 404: Frozen }>>().toEqualTypeOf<{
  [token]: { a: 1 };
  404: { a: 1 };
}>();
expectTypeOf<DeepWritable<{ readonly [key: string]: Frozen }>>().toEqualTypeOf<{ [key: string]: { a: 1 } }>();
expectTypeOf<DeepWritable<readonly Frozen[]>>().toEqualTypeOf<{ a: 1 }[]>();
expectTypeOf<DeepWritable<readonly []>>().toEqualTypeOf<[]>();
expectTypeOf<DeepWritable<readonly [Frozen, Frozen?]>>().toEqualTypeOf<[{ a: 1 }, { a: 1 }?]>();
expectTypeOf<DeepWritable<readonly [...Frozen[], 2]>>().toEqualTypeOf<[...{ a: 1 }[], 2]>();
expectTypeOf<DeepWritable<ReadonlyMap<string, Frozen>>>().toEqualTypeOf<Map<string, { a: 1 }>>();
expectTypeOf<DeepWritable<ReadonlySet<Frozen>>>().toEqualTypeOf<Set<{ a: 1 }>>();
expectTypeOf<DeepWritable<Promise<Frozen>>>().toEqualTypeOf<Promise<{ a: 1 }>>();
expectTypeOf<DeepWritable<readonly Frozen[], { leaf: Frozen }>>().toEqualTypeOf<Frozen[]>();

// The top and bottom types.
expectTypeOf<DeepWritable<any>>().toBeAny();
expectTypeOf<DeepWritable<unknown>>().toBeUnknown();
expectTypeOf<DeepWritable<never>>().toBeNever();
expectTypeOf<DeepWritable<object>>().toEqualTypeOf<object>();
expectTypeOf<DeepWritable<readonly [any, unknown, never]>>().toEqualTypeOf<[any, unknown, never]>();

// It undoes DeepReadonly.
some<DeepWritable<DeepReadonly<Json>>>() satisfies Json;
some<DeepWritable<DeepReadonly<Staff>>>() satisfies Staff;
some<DeepWritable<DeepReadonly<Staff>>>().team[0]!.boss!.id = 1;
// @ts-expect-error a readonly array is not a writable one
some<DeepReadonly<Staff>>() satisfies DeepWritable<Staff>;
// @ts-expect-error and T may hold one
<T>(value: T): DeepWritable<T> => value;
