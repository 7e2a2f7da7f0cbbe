import { expectTypeOf } from 'expect-type';
import type { LastArrayElement, TupleOf, Violation } from 'type-lattice';
import { some } from '../support.js';

expectTypeOf<LastArrayElement<readonly [1, 2 | 3] | [4]>>().toEqualTypeOf<2 | 3 | 4>();
expectTypeOf<LastArrayElement<[1, ...2[], 3]>>().toEqualTypeOf<3>();
expectTypeOf<LastArrayElement<[1, 2, ...3[]]>>().toEqualTypeOf<2 | 3>();
expectTypeOf<LastArrayElement<[1, 2, (3 | undefined)?, ...4[]]>>().toEqualTypeOf<2 | 3 | 4 | undefined>();
expectTypeOf<LastArrayElement<[1?, 2?]>>().toEqualTypeOf<1 | 2 | undefined>();
expectTypeOf<LastArrayElement<1[]>>().toEqualTypeOf<1 | undefined>();
expectTypeOf<LastArrayElement<[]>>().toEqualTypeOf<undefined>();
expectTypeOf<LastArrayElement<[...TupleOf<1500, 0>, 1]>>().toEqualTypeOf<1>();
some<LastArrayElement<[...TupleOf<901, 0>, 1?]>>() satisfies Violation<'can take apart at most 900 elements'>;
expectTypeOf<LastArrayElement<any>>().toBeAny();
expectTypeOf<LastArrayElement<never>>().toBeNever();
// @ts-expect-error unknown is not a list
type OfUnknown = LastArrayElement<unknown>;
