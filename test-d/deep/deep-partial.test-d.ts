import { expectTypeOf } from 'expect-type';
import type { DeepPartial, Violation } from 'type-lattice';
import { some } from '../support.js';
import type { HttpError, Json, Money, Sku, Staff, token } from './fixtures.js';

expectTypeOf<DeepPartial<{ a: { b: number }; readonly c: 1 }>>().toEqualTypeOf<{
  a?: { b?: number };
  readonly c?: 1;
}>();
expectTypeOf<DeepPartial<{ [token]: { a: 1 }; 404: { b: 2 } }>>().toEqualTypeOf<{
  [token]?: { a?: 1 };
  404?: { b?: 2 };
}>();
expectTypeOf<DeepPartial<{ a: { b: 1 } | null }>>().toEqualTypeOf<{ a?: { b?: 1 } | null }>();
expectTypeOf<DeepPartial<{ a: 1 } | { b: 2 }[] | 'none'>>().toEqualTypeOf<{ a?: 1 } | { b?: 2 }[] | 'none'>();
expectTypeOf<DeepPartial<{ a: { x: 1 } } & { a: { y: 2 } }>>().toEqualTypeOf<{ a?: { x?: 1; y?: 2 } }>();
expectTypeOf<DeepPartial<Sku>>().toEqualTypeOf<Sku>();
expectTypeOf<DeepPartial<{ price: Money }, { leaf: Money }>>().toEqualTypeOf<{ price?: Money }>();

// The top and bottom types.
expectTypeOf<DeepPartial<any>>().toBeAny();
expectTypeOf<DeepPartial<unknown>>().toBeUnknown();
expectTypeOf<DeepPartial<never>>().toBeNever();
expectTypeOf<DeepPartial<object>>().toEqualTypeOf<object>();
expectTypeOf<DeepPartial<{}>>().toEqualTypeOf<{}>();
expectTypeOf<DeepPartial<{ a: any; b: unknown; c: never }>>().toEqualTypeOf<{ a?: any; b?: unknown; c?: never }>();
expectTypeOf<DeepPartial<Violation<'bad', { a: 1 }>>>().toEqualTypeOf<Violation<'bad', { a: 1 }>>();

// Elements and the values of an index signature do not gain undefined.
expectTypeOf<DeepPartial<{ a: 1 }[]>>().toEqualTypeOf<{ a?: 1 }[]>();
expectTypeOf<DeepPartial<[{ a: 1 }, 2]>>().toEqualTypeOf<[{ a?: 1 }, 2]>();
expectTypeOf<DeepPartial<Record<string, { a: 1 }>>>().toEqualTypeOf<{ [key: string]: { a?: 1 } }>();
expectTypeOf<DeepPartial<{ [key: `data-${string}`]: 1; id: 2 }>>().toEqualTypeOf<{
  [key: `data-${string}`]: 1;
  id?: 2;
}>();
expectTypeOf<DeepPartial<Record<'a' | 'b', 1>>>().toEqualTypeOf<{ a?: 1; b?: 1 }>();

// An error is an ordinary object, and so is data that looks like one.
expectTypeOf<DeepPartial<HttpError>['response']>().toEqualTypeOf<
  { status?: number; body?: string | null } | undefined
>();
expectTypeOf<DeepPartial<{ name: string; message: string }>>().toEqualTypeOf<{ name?: string; message?: string }>();
some<HttpError>() satisfies DeepPartial<HttpError>;

({ boss: { team: [{ boss: {} }] } }) satisfies DeepPartial<Staff>;
({ a: [1, { b: [null] }] }) satisfies DeepPartial<Json>;
// @ts-expect-error a wrong type far down
({ boss: { team: [{ boss: { boss: { boss: { id: 'one' } } } }] } }) satisfies DeepPartial<Staff>;
// @ts-expect-error a misspelt key
({ boss: { idd: 1 } }) satisfies DeepPartial<Staff>;
// @ts-expect-error a primitive is no partial object
({ boss: 5 }) satisfies DeepPartial<Staff>;
// @ts-expect-error nor is null
({ boss: null }) satisfies DeepPartial<Staff>;

// Two results are compared all the way down.
type Buried<End> = { a: { b: { c: { d: { e: { f: End } } }[] } } };
// @ts-expect-error they differ at the end
some<DeepPartial<Buried<1>>>() satisfies DeepPartial<Buried<2>>;

function inGenericCode<T, Row extends Staff>(value: T, patch: DeepPartial<T>, row: Row, change: DeepPartial<Row>) {
  value satisfies DeepPartial<T>;
  value satisfies DeepPartial<T, { leaf: Money }>;
  row satisfies DeepPartial<Row>;
  [value] satisfies DeepPartial<T[]>;
  [value, 1] satisfies DeepPartial<[T, 1]>;
  ({ data: value }) satisfies DeepPartial<{ data: T; page: number }>;
  ({ data: patch }) satisfies DeepPartial<{ data: T; page: number }>;
  new Map([['key', value]]) satisfies DeepPartial<Map<string, T>>;
  change.boss?.id satisfies number | undefined;
  // @ts-expect-error the property may be absent
  change.id satisfies number;
  // @ts-expect-error a patch is not the whole
  patch satisfies T;
  // @ts-expect-error an unrelated value is no patch
  5 satisfies DeepPartial<T>;
  // @ts-expect-error nor is a value of another type parameter
  value satisfies DeepPartial<Row>;
}

// T comes from the other arguments or from the context, never from the patch.
declare function update<T>(base: T, patch: DeepPartial<T>): T;
declare function updateLast<T>(patch: DeepPartial<T>, base: T): T;
declare function stub<T>(parts: DeepPartial<T>): T;
expectTypeOf(update({ net: { port: 1, tls: true } }, { net: { port: 2 } })).toEqualTypeOf<{
  net: { port: number; tls: boolean };
}>();
expectTypeOf(updateLast({ id: 2 }, some<Staff>())).toEqualTypeOf<Staff>();
const stubbed: Staff = stub({ boss: { id: 1 } });
// @ts-expect-error a new key
update({ a: 1 }, { a: 1, b: 2 });
// @ts-expect-error a wider value
update(some<'on'>(), some<string>());
// @ts-expect-error a wider property
update(some<{ mode: 'on' }>(), some<{ mode: string }>());
