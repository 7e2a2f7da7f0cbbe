import { expectTypeOf } from 'expect-type';
import type { DeepMerge, DeepNonNullable, DeepPartial, DeepReadonly, DeepRequired, DeepWritable } from 'type-lattice';

// An undefined that was written stays.
({ a: { b: undefined } }) satisfies DeepPartial<{ a: { b: 1 | undefined } }>;
({ a: undefined }) satisfies DeepReadonly<{ a?: { b: 1 } | undefined }>;
expectTypeOf<DeepRequired<{ a?: { b?: 1 | undefined } }>>().toEqualTypeOf<{ a: { b: 1 | undefined } }>();
expectTypeOf<DeepRequired<[(1 | undefined)?, 2?]>>().toEqualTypeOf<[1 | undefined, 2]>();
expectTypeOf<DeepMerge<{ a: 1 }, { a?: 2 | undefined }>>().toEqualTypeOf<{ a: 1 | 2 | undefined }>();

// @ts-expect-error a key that becomes optional does not take undefined
({ a: { b: undefined } }) satisfies DeepPartial<{ a: { b: 1 } }>;
// @ts-expect-error nor does one that was
({ a: undefined }) satisfies DeepPartial<{ a?: { b: 1 } }>;
// @ts-expect-error nor when it becomes readonly
({ a: undefined }) satisfies DeepReadonly<{ a?: { b: 1 } }>;
// @ts-expect-error or writable
({ a: undefined }) satisfies DeepWritable<{ a?: { b: 1 } }>;
// @ts-expect-error or is merged
({ a: undefined }) satisfies DeepMerge<{ a?: 1 }, { a?: 2 }>;
// @ts-expect-error nor does an optional element
[undefined] satisfies DeepReadonly<[{ b: 1 }?]>;
// @ts-expect-error DeepNonNullable removes a written undefined
({ a: undefined }) satisfies DeepNonNullable<{ a?: 1 | undefined }>;
