import { expectTypeOf } from 'expect-type';
import type { DeepMerge, DeepNonNullable, DeepPartial, DeepRequired } from 'type-lattice';

// The compiler does not tell an absent key from an undefined one here.
({ a: { b: undefined } }) satisfies DeepPartial<{ a: { b: 1 } }>;
({ a: undefined }) satisfies DeepNonNullable<{ a?: 1 }>;
expectTypeOf<DeepRequired<{ a?: 1 | undefined }>>().toEqualTypeOf<{ a: 1 }>();
expectTypeOf<DeepMerge<{ a: 1 }, { a?: 2 | undefined }>>().toEqualTypeOf<{ a: 1 | 2 }>();

// @ts-expect-error an element still does not take undefined
[undefined] satisfies DeepPartial<{ b: 1 }[]>;
// @ts-expect-error nor does an index signature
({ a: undefined }) satisfies DeepPartial<Record<string, { b: 1 }>>;
