import { expectTypeOf } from 'expect-type';
import type { DeepNonNullable, DeepRequired } from 'type-lattice';
import { some } from '../support.js';
import type { HttpError, Json, token } from './fixtures.js';

type Nullable = { a: 1 | null };

expectTypeOf<DeepNonNullable<Nullable | null | undefined>>().toEqualTypeOf<{ a: 1 }>();
expectTypeOf<DeepNonNullable<{ readonly x: Nullable | undefined }>>().toEqualTypeOf<{ readonly x: { a: 1 } }>();
expectTypeOf<DeepNonNullable<{ [token]: 1 | null; 404: Date | null }>>().toEqualTypeOf<{ [token]: 1; 404: Date }>();
expectTypeOf<DeepNonNullable<Record<string, Nullable | undefined>>>().toEqualTypeOf<{ [key: string]: { a: 1 } }>();
expectTypeOf<DeepNonNullable<readonly (Nullable | null)[]>>().toEqualTypeOf<readonly { a: 1 }[]>();
expectTypeOf<DeepNonNullable<Map<string | null, 1 | null>>>().toEqualTypeOf<Map<string, 1>>();
expectTypeOf<DeepNonNullable<Set<1 | undefined>>>().toEqualTypeOf<Set<1>>();
expectTypeOf<DeepNonNullable<Promise<1 | null>>>().toEqualTypeOf<Promise<1>>();
expectTypeOf<DeepNonNullable<Promise<void>>>().toEqualTypeOf<Promise<void>>();
expectTypeOf<DeepNonNullable<{ x: Nullable | null }, { leaf: Nullable }>>().toEqualTypeOf<{ x: Nullable }>();
expectTypeOf<DeepNonNullable<HttpError>['response']>().toEqualTypeOf<{ status: number; body?: string }>();

// What is optional stays optional.
expectTypeOf<DeepNonNullable<{ x?: 1 | null | undefined }>>().toEqualTypeOf<{ x?: 1 }>();
expectTypeOf<DeepNonNullable<[1 | null, (2 | null)?, ...(3 | undefined)[]]>>().toEqualTypeOf<[1, 2?, ...3[]]>();
expectTypeOf<DeepRequired<DeepNonNullable<{ x?: 1 | null }>>>().toEqualTypeOf<{ x: 1 }>();

// The top and bottom types.
expectTypeOf<DeepNonNullable<any>>().toBeAny();
expectTypeOf<DeepNonNullable<unknown>>().toEqualTypeOf<{}>();
expectTypeOf<DeepNonNullable<never>>().toBeNever();
expectTypeOf<DeepNonNullable<{ a: any; b: unknown; c: null }>>().toEqualTypeOf<{ a: any; b: {}; c: never }>();

({ a: [1, { b: [true] }] }) satisfies DeepNonNullable<Json>;
// @ts-expect-error a null far down
({ a: [1, { b: [null] }] }) satisfies DeepNonNullable<Json>;
// @ts-expect-error T may hold one
<T>(value: T): DeepNonNullable<T> => value;
