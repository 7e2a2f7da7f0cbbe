import { expectTypeOf } from 'expect-type';
import type { OneOf, Tagged, Without } from 'type-lattice';
import { some } from '../support.js';

class Vault {
  private code = 1;
  open = true;
}

expectTypeOf<OneOf<{ a: 1; id: 1 } | { readonly b?: 2; id: 2 }>>().toEqualTypeOf<
  { a: 1; id: 1; b?: never } | { readonly b?: 2; id: 2; a?: never }
>();
expectTypeOf<OneOf<{ a: 1 } | { a: 1; b: 2 }>>().toEqualTypeOf<{ a: 1; b?: never } | { a: 1; b: 2 }>();
expectTypeOf<OneOf<{ a: 1 }>>().toEqualTypeOf<{ a: 1 }>();
expectTypeOf<OneOf<{ a: 1 } | string | null | Date | 1[] | (() => 1)>>().toEqualTypeOf<
  { a: 1 } | string | null | Date | 1[] | (() => 1)
>();
expectTypeOf<OneOf<any>>().toBeAny();
expectTypeOf<OneOf<never>>().toBeNever();
expectTypeOf<OneOf<unknown>>().toBeUnknown();

type Source = OneOf<{ path: string } | { url: string; retries?: number } | { [key: `x-${string}`]: 1; raw: 1 }>;
({ url: 'a', retries: 1 }) satisfies Source;
({ raw: 1, 'x-a': 1 }) satisfies Source;
// @ts-expect-error another member's optional key
({ path: 'a', retries: 1 }) satisfies Source;
// @ts-expect-error two members, from a variable
some<{ path: string; raw: 1 }>() satisfies Source;
(source: Source) => source.url !== undefined && expectTypeOf(source.retries).toEqualTypeOf<number | undefined>();

new Vault() satisfies OneOf<Vault | { key: 1 }>;
// @ts-expect-error a class keeps its private members
({ open: true }) satisfies OneOf<Vault | { key: 1 }>;
({ a: 1 }) satisfies OneOf<{ a: 1 } | { b: 1; toString(): string }>;

// One key, two spellings. A tag is no key.
enum Column {
  Title = 'title',
}
({ 200: 'ok', a: 1 }) satisfies OneOf<{ 200: string; a: 1 } | { '200': string; b: 1 }>;
({ title: 1, a: 1 }) satisfies OneOf<{ title: 1; a: 1 } | { [Column.Title]: 1; b: 1 }>;
({ title: 1, b: 1 }) satisfies OneOf<{ title: 1; a: 1 } | { [Column.Title]: 1; b: 1 }>;
({ 'x-a': 1, raw: 1 }) satisfies OneOf<{ [key: `x-${string}`]: 1; raw: 1 } | { 'x-a': 1 }>;
some<Tagged<{ b: 1 }, 'B'>>() satisfies OneOf<Tagged<{ a: 1 }, 'A'> | { b: 1 }>;

// `Without` leaves the other members' keys refused.
type Guarded = OneOf<({ a: 1 } & Without<{ id: 1 }>) | { b: 1 }>;
({ a: 1 }) satisfies Guarded;
expectTypeOf<keyof Extract<Guarded, { b: 1 }>>().toEqualTypeOf<'a' | 'b' | 'id'>();
// @ts-expect-error two members
some<{ a: 1; b: 1 }>() satisfies Guarded;
