import { expectTypeOf } from 'expect-type';
import type { AllUnionFields, RenameKeys, SetRequired, Spread } from 'type-lattice';

expectTypeOf<RenameKeys<{ a?: 1; b: 2 }, { a: 'x'; b: 'x' }>>().toEqualTypeOf<{ x: 1 | 2 }>();
expectTypeOf<Spread<{ a: 1 }, { a?: 2 | undefined }>>().toEqualTypeOf<{ a: 1 | 2 | undefined }>();
// @ts-expect-error may be missing, but not undefined
({ a: undefined }) satisfies Spread<{ a?: 1 }, { a?: 2 }>;
// @ts-expect-error may be missing, but not undefined
({ a: undefined }) satisfies AllUnionFields<{ a?: 1 } | { b: 2 }>;
expectTypeOf<SetRequired<[(1 | undefined)?], 0>>().toEqualTypeOf<[1 | undefined]>();
