import { expectTypeOf } from 'expect-type';
import type { HasOptionalKeys, HasRequiredKeys } from 'type-lattice';

type Answers<T extends object> = [optional: HasOptionalKeys<T>, required: HasRequiredKeys<T>];

expectTypeOf<Answers<{ a: undefined }>>().toEqualTypeOf<[false, true]>();
expectTypeOf<Answers<{ a?: 1 }>>().toEqualTypeOf<[true, false]>();
expectTypeOf<Answers<{ a: 1 } | { b?: 1 }>>().toEqualTypeOf<[true, true]>();
expectTypeOf<Answers<Record<string, 1>>>().toEqualTypeOf<[false, false]>();
expectTypeOf<Answers<{ [key: string]: unknown; a: 1; b?: 1 }>>().toEqualTypeOf<[true, true]>();
expectTypeOf<Answers<any>>().toEqualTypeOf<[false, true]>();
expectTypeOf<Answers<never>>().toEqualTypeOf<[false, false]>();
// @ts-expect-error may be no object
type OfUnknown = HasRequiredKeys<unknown>;
