import { expectTypeOf } from 'expect-type';
import type { ArrayTail } from 'type-lattice';

expectTypeOf<ArrayTail<[1, 2, 3]>>().toEqualTypeOf<[2, 3]>();
expectTypeOf<ArrayTail<readonly [1, 2] | [3] | []>>().toEqualTypeOf<readonly [2] | []>();
expectTypeOf<ArrayTail<[first?: 1, second?: 2]>>().toEqualTypeOf<[second?: 2]>();
expectTypeOf<ArrayTail<readonly [1, 2?, ...3[]]>>().toEqualTypeOf<readonly [2?, ...3[]]>();
expectTypeOf<ArrayTail<[1, ...2[], 3]>>().toEqualTypeOf<[...2[], 3]>();
expectTypeOf<ArrayTail<readonly 1[]>>().toEqualTypeOf<readonly 1[]>();
expectTypeOf<ArrayTail<[...1[], 2]>>().toEqualTypeOf<[...1[], 2]>();
expectTypeOf<ArrayTail<any>>().toBeAny();
expectTypeOf<ArrayTail<never>>().toBeNever();
// @ts-expect-error unknown is not a list
type OfUnknown = ArrayTail<unknown>;
