import { expectTypeOf } from 'expect-type';
import type { ArrayReverse, ArraySlice, LastArrayElement } from 'type-lattice';

// A present optional element may be `undefined`.
expectTypeOf<ArrayReverse<[1, 2?]>>().toEqualTypeOf<[1] | [2 | undefined, 1]>();
expectTypeOf<LastArrayElement<[1, 2?, ...3[]]>>().toEqualTypeOf<1 | 2 | 3 | undefined>();
expectTypeOf<ArraySlice<[1, 2?, 3?], 0, 2>>().toEqualTypeOf<[1] | [1, 2 | undefined]>();
