import { expectTypeOf } from 'expect-type';
import type { NonEmptyObject, Violation } from 'type-lattice';

expectTypeOf<NonEmptyObject<{ a: 1; b?: 2 }>>().toEqualTypeOf<{ a: 1; b?: 2 }>();
expectTypeOf<NonEmptyObject<{ a?: 1; readonly b?: 2 }>>().toEqualTypeOf<
  { a: 1; readonly b?: 2 } | { a?: 1; readonly b: 2 }
>();
expectTypeOf<NonEmptyObject<{ a: 1 } | { b?: 2 }>>().toEqualTypeOf<{ a: 1 } | { b: 2 }>();

// An index signature is no required key.
type Headers = { [name: string]: string | undefined; etag?: string };
({ etag: '', other: '' }) satisfies NonEmptyObject<Headers>;
// @ts-expect-error has no key
({}) satisfies NonEmptyObject<Headers>;
expectTypeOf<NonEmptyObject<Record<string, 1>>>().toEqualTypeOf<
  Violation<'no named key to require', Record<string, 1>>
>();
expectTypeOf<NonEmptyObject<{}>>().toEqualTypeOf<Violation<'no named key to require', {}>>();

expectTypeOf<NonEmptyObject<any>>().toBeAny();
expectTypeOf<NonEmptyObject<never>>().toBeNever();
// @ts-expect-error may be no object
type OfUnknown = NonEmptyObject<unknown>;
