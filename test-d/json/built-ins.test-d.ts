import { expectTypeOf } from 'expect-type';
import type { EmptyObject, Jsonify, OneOf, Tagged, Violation } from 'type-lattice';
import { some } from '../support.js';

// Boxed primitives.
expectTypeOf<Jsonify<BigInt>>().toEqualTypeOf<Violation<'JSON.stringify throws on a bigint', BigInt>>();
expectTypeOf<Jsonify<Symbol>>().toEqualTypeOf<EmptyObject>();
expectTypeOf<Jsonify<{ on: 1; valueOf(): boolean }>>().toEqualTypeOf<{ on: 1 }>();
expectTypeOf<Jsonify<{ cents: 1; valueOf(): bigint }>>().toEqualTypeOf<{ cents: 1 }>();
expectTypeOf<Jsonify<{ a: String; b: [Number, Boolean] }>>().toEqualTypeOf<{ a: string; b: [number, boolean] }>();

// toJSON is called whatever parameters it declares.
expectTypeOf<Jsonify<{ toJSON(key: string, depth: number): Date[] }>>().toEqualTypeOf<string[]>();
expectTypeOf<Jsonify<{ toJSON(this: { a: 1 }, options: { full: true }): 1; a: 1 }>>().toEqualTypeOf<1>();
expectTypeOf<Jsonify<{ toJSON?(key: string, depth: number): 1; a: 2 }>>().toEqualTypeOf<1 | { a: 2 }>();

// Errors hide what their constructors set.
({}) satisfies Jsonify<AggregateError | (Error & { error: 1; suppressed: 1 })>;
({}) satisfies Jsonify<AggregateError>;
expectTypeOf<Jsonify<Error & { errors: string[] }>['errors']>().toEqualTypeOf<string[]>();

// The fields of a host's objects are accessors.
expectTypeOf<Jsonify<Blob | File | AbortSignal | AbortController | Request | Response>>().toEqualTypeOf<EmptyObject>();
expectTypeOf<Jsonify<Event | DOMException | ReadableStream | WritableStream>>().toEqualTypeOf<EmptyObject>();
expectTypeOf<Jsonify<URLSearchParams | TextEncoder | TextDecoder | ArrayBufferView>>().toEqualTypeOf<EmptyObject>();
expectTypeOf<Jsonify<HTMLInputElement | Document>>().toEqualTypeOf<EmptyObject>();
expectTypeOf<Jsonify<FileList>>().toEqualTypeOf<Record<string, EmptyObject>>();
expectTypeOf<Jsonify<File & { path: string }>>().toEqualTypeOf<{ path: string }>();
({}) satisfies Jsonify<MouseEvent>;
expectTypeOf<Jsonify<{ size: 1; type: 'a'; locked: true; aborted: true; message: 'm'; item: 1 }>>().toEqualTypeOf<{
  size: 1;
  type: 'a';
  locked: true;
  aborted: true;
  message: 'm';
  item: 1;
}>();

// A tag is no part of the JSON, and a branded tuple is a tuple.
expectTypeOf<Jsonify<Tagged<{ at: Date }, 'Stamp'>>>().toEqualTypeOf<{ at: string }>();
expectTypeOf<Jsonify<Tagged<Record<string, Date>, 'Log'>>>().toEqualTypeOf<Record<string, string>>();
expectTypeOf<Jsonify<Tagged<Map<1, 2>, 'Cache'>>>().toEqualTypeOf<EmptyObject>();
expectTypeOf<Jsonify<Tagged<[Date, ...1[]], 'Series'>>>().toEqualTypeOf<[string, ...1[]]>();
expectTypeOf<Jsonify<[Date, 1?] & { brand: 'Sample' }>>().toEqualTypeOf<[string, (1 | null)?]>();

// A key that is only ever absent keeps the members of a union apart.
type Payment = Jsonify<OneOf<{ card: Date } | { iban: string }> | null>;
expectTypeOf(some<Payment>()?.card).toEqualTypeOf<string | undefined>();
({ card: '1' }) satisfies Payment;
// @ts-expect-error both at once
({ card: '1', iban: '2' }) satisfies Payment;
expectTypeOf<Jsonify<{ a: 1; b?: undefined } | null>>().toEqualTypeOf<{ a: 1 } | null>();
