import { expectTypeOf } from 'expect-type';
import type { IntRange, RequireAllOrNone, RequireAtLeastOne, RequireExactlyOne, Violation } from 'type-lattice';
import { some } from '../support.js';

type Contact = { name: string; readonly email?: string; phone: string | string[]; note?: string };
type Ways = 'email' | 'phone';
const name = 'Ada';
const email = 'ada@example.com';
const phone = '555 0100';

expectTypeOf<RequireAtLeastOne<{ readonly a?: 1; b: 2 }>>().toEqualTypeOf<
  { readonly a: 1; b?: 2 } | { readonly a?: 1; b: 2 }
>();
expectTypeOf<RequireAtLeastOne<Contact, Ways>['phone']>().toEqualTypeOf<string | string[] | undefined>();
({ name, email }) satisfies RequireAtLeastOne<Contact, Ways>;
({ name, email, phone }) satisfies RequireAtLeastOne<Contact, Ways>;
// @ts-expect-error neither key
({ name }) satisfies RequireAtLeastOne<Contact, Ways>;
// @ts-expect-error undefined does not count
({ name, email: undefined }) satisfies RequireAtLeastOne<Contact, Ways>;
// @ts-expect-error a key outside the group stays required
({ email }) satisfies RequireAtLeastOne<Contact, Ways>;

expectTypeOf<RequireExactlyOne<{ readonly a?: 1; b: 2 }>>().toEqualTypeOf<
  { readonly a: 1; b?: never } | { a?: never; b: 2 }
>();
({ name, phone }) satisfies RequireExactlyOne<Contact, Ways>;
// @ts-expect-error neither key
({ name }) satisfies RequireExactlyOne<Contact, Ways>;
// @ts-expect-error both keys, from a variable too
some<Required<Contact>>() satisfies RequireExactlyOne<Contact, Ways>;
const contact = some<RequireExactlyOne<Contact, Ways>>();
if (contact.email === undefined) expectTypeOf(contact.phone).toEqualTypeOf<string | string[]>();

expectTypeOf<RequireAllOrNone<{ readonly a?: 1; b: 2 }>>().toEqualTypeOf<
  { readonly a: 1; b: 2 } | { a?: never; b?: never }
>();
({ name }) satisfies RequireAllOrNone<Contact, Ways>;
({ name, email, phone }) satisfies RequireAllOrNone<Contact, Ways>;
// @ts-expect-error half of the group
({ name, phone }) satisfies RequireAllOrNone<Contact, Ways>;

// Each member of a union keeps its own keys.
type Job = { kind: 'file'; path: string; at?: Date; every?: number } | { kind: 'noop'; at?: Date; every?: number };
({ kind: 'file', path: '', every: 1 }) satisfies RequireExactlyOne<Job, 'at' | 'every'>;
// @ts-expect-error this member needs its path
({ kind: 'file', every: 1 }) satisfies RequireExactlyOne<Job, 'at' | 'every'>;
expectTypeOf<RequireAtLeastOne<{ a?: 1 } | { b?: 2 } | undefined>>().toEqualTypeOf<{ a: 1 } | { b: 2 } | undefined>();

// The properties beside an index signature count, and the signature stays.
type Headers = { [header: string]: string | undefined; etag?: string; date?: string };
({ etag: '', other: '' }) satisfies RequireAtLeastOne<Headers>;
// @ts-expect-error no named key is present
({ other: '' }) satisfies RequireAtLeastOne<Headers>;
expectTypeOf<RequireAllOrNone<Headers & { host: string }, 'etag' | 'date'>['host']>().toEqualTypeOf<string>();

expectTypeOf<RequireAtLeastOne<{}>>().toEqualTypeOf<Violation<'no named key to require', {}>>();
expectTypeOf<RequireAtLeastOne<Record<string, 1>>>().toEqualTypeOf<
  Violation<'no named key to require', Record<string, 1>>
>();
expectTypeOf<RequireExactlyOne<Contact, never>>().toEqualTypeOf<Violation<'no named key to require', Contact>>();
expectTypeOf<RequireAllOrNone<Contact, never>>().toEqualTypeOf<Contact>();
expectTypeOf<RequireAllOrNone<{}>>().toEqualTypeOf<{}>();
// @ts-expect-error no such key
type Typo = RequireAtLeastOne<Contact, 'fax'>;

expectTypeOf<RequireAtLeastOne<any>>().toBeAny();
expectTypeOf<RequireAtLeastOne<never>>().toBeNever();
expectTypeOf<RequireAtLeastOne<unknown>>().toBeUnknown();
expectTypeOf<RequireExactlyOne<any>>().toBeAny();
expectTypeOf<RequireExactlyOne<never>>().toBeNever();
expectTypeOf<RequireExactlyOne<unknown>>().toBeUnknown();
expectTypeOf<RequireAllOrNone<any>>().toBeAny();
expectTypeOf<RequireAllOrNone<never>>().toBeNever();
expectTypeOf<RequireAllOrNone<unknown>>().toBeUnknown();

type AnyRule<T extends Contact> = RequireAtLeastOne<T, Ways> | RequireExactlyOne<T, Ways> | RequireAllOrNone<T, Ways>;
const nameOf = <T extends Contact>(value: AnyRule<T>): string => value.name;
const copy = <T>(patch: RequireAtLeastOne<T>) => ({ ...patch });

// The choices among all the keys of a large type.
type Wide = { [_ in `${'a' | 'b' | 'c'}${IntRange<0, 50>}` | 0]?: 1 };
({ a0: 1, c7: 1 }) satisfies RequireAtLeastOne<Wide>;
({ 0: 1 }) satisfies RequireExactlyOne<Wide>;
// @ts-expect-error no key
({}) satisfies RequireAtLeastOne<Wide>;
// @ts-expect-error two keys with one initial
some<{ a0: 1; a1: 1 }>() satisfies RequireExactlyOne<Wide>;
// @ts-expect-error two keys with two initials
some<{ a0: 1; b0: 1 }>() satisfies RequireExactlyOne<Wide>;
type Crowd<Kind = IntRange<0, 16>> = Kind extends unknown ? Wide & { kind: Kind } : never;
expectTypeOf<RequireAtLeastOne<Crowd>>().toEqualTypeOf<Violation<'too many choices in this union: name the keys'>>();
