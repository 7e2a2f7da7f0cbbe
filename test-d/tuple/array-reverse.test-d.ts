import { expectTypeOf } from 'expect-type';
import type { ArrayReverse, TupleOf, Violation } from 'type-lattice';
import { some } from '../support.js';

expectTypeOf<ArrayReverse<[1, 2 | 3, 4]>>().toEqualTypeOf<[4, 2 | 3, 1]>();
expectTypeOf<ArrayReverse<readonly [1, 2] | []>>().toEqualTypeOf<readonly [2, 1] | []>();
expectTypeOf<ArrayReverse<[1, 2, ...3[], 4, 5]>>().toEqualTypeOf<[5, 4, ...3[], 2, 1]>();
expectTypeOf<ArrayReverse<readonly (1 | undefined)[]>>().toEqualTypeOf<readonly (1 | undefined)[]>();
expectTypeOf<ArrayReverse<[1, (2 | undefined)?, ...3[]]>>().toEqualTypeOf<[1] | [...3[], 2 | undefined, 1]>();
expectTypeOf<ArrayReverse<[any, never, unknown]>>().toEqualTypeOf<[unknown, never, any]>();
expectTypeOf<ArrayReverse<any>>().toBeAny();
expectTypeOf<ArrayReverse<never>>().toBeNever();
// @ts-expect-error unknown is not a list
type OfUnknown = ArrayReverse<unknown>;

// More optional elements than the compiler can nest.
105 satisfies ArrayReverse<Partial<TupleOf<105, 1>>>['length'];
some<ArrayReverse<TupleOf<901, 1>>>() satisfies Violation<'can take apart at most 900 elements'>;
