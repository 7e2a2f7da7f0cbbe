import { expectTypeOf } from 'expect-type';
import type { DeepPartial, DeepRequired, TupleOf } from 'type-lattice';
import { some } from '../support.js';
import type { HttpError, Json, Staff, token } from './fixtures.js';

type Loose = { a?: 1 };

expectTypeOf<DeepRequired<{ readonly x?: Loose }>>().toEqualTypeOf<{ readonly x: { a: 1 } }>();
expectTypeOf<DeepRequired<{ [token]?: Loose; 404?: Loose }>>().toEqualTypeOf<{ [token]: { a: 1 }; 404: { a: 1 } }>();
expectTypeOf<DeepRequired<{ flag?: boolean; due?: Date }>>().toEqualTypeOf<{ flag: boolean; due: Date }>();
expectTypeOf<DeepRequired<Map<string, Loose>>>().toEqualTypeOf<Map<string, { a: 1 }>>();
expectTypeOf<DeepRequired<ReadonlySet<Loose>>>().toEqualTypeOf<ReadonlySet<{ a: 1 }>>();
expectTypeOf<DeepRequired<Promise<Loose>>>().toEqualTypeOf<Promise<{ a: 1 }>>();
expectTypeOf<DeepRequired<{ x?: Loose }, { leaf: Loose }>>().toEqualTypeOf<{ x: Loose }>();
expectTypeOf<DeepRequired<HttpError>['response']>().toEqualTypeOf<{ status: number; body: string | null }>();

// Optional elements become required.
expectTypeOf<DeepRequired<[1, Loose?]>>().toEqualTypeOf<[1, { a: 1 }]>();
expectTypeOf<DeepRequired<readonly [1?, ...Loose[]]>>().toEqualTypeOf<readonly [1, ...{ a: 1 }[]]>();

// Only the undefined that comes from a `?` goes.
expectTypeOf<DeepRequired<{ x?: Loose | null }>>().toEqualTypeOf<{ x: { a: 1 } | null }>();
expectTypeOf<DeepRequired<{ x: Loose | undefined }>>().toEqualTypeOf<{ x: { a: 1 } | undefined }>();
expectTypeOf<DeepRequired<Record<string, Loose | undefined>>>().toEqualTypeOf<{
  [key: string]: { a: 1 } | undefined;
}>();
expectTypeOf<DeepRequired<(Loose | undefined)[]>>().toEqualTypeOf<({ a: 1 } | undefined)[]>();
expectTypeOf<DeepRequired<[1 | undefined, 2?, ...(3 | undefined)[]]>>().toEqualTypeOf<
  [1 | undefined, 2, ...(3 | undefined)[]]
>();
expectTypeOf<DeepRequired<[...1[], 2 | undefined]>>().toEqualTypeOf<[...1[], 2 | undefined]>();

// The top and bottom types.
expectTypeOf<DeepRequired<any>>().toBeAny();
expectTypeOf<DeepRequired<unknown>>().toBeUnknown();
expectTypeOf<DeepRequired<never>>().toBeNever();
expectTypeOf<DeepRequired<{ a?: any; b?: unknown; c?: object }>>().toEqualTypeOf<{ a: any; b: unknown; c: object }>();

some<DeepRequired<Json>>() satisfies Json;
some<DeepRequired<DeepPartial<Staff>>>() satisfies Staff;
expectTypeOf(some<DeepRequired<Staff>>().boss.boss.boss.id).toEqualTypeOf<number>();
// @ts-expect-error the boss may be absent
some<Staff>() satisfies DeepRequired<Staff>;
// @ts-expect-error and so may anything in T
<T>(value: T): DeepRequired<T> => value;

// A long tuple costs as much as its elements.
expectTypeOf<DeepRequired<Partial<TupleOf<1000, Loose>>>[999]>().toEqualTypeOf<{ a: 1 }>();
