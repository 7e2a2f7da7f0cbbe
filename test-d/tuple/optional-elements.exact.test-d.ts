import { expectTypeOf } from 'expect-type';
import type { ArrayReverse, ArraySlice, LastArrayElement } from 'type-lattice';

// A present optional element is not `undefined`, unless its type says so.
expectTypeOf<ArrayReverse<[1, 2?, (3 | undefined)?]>>().toEqualTypeOf<[1] | [2, 1] | [3 | undefined, 2, 1]>();
expectTypeOf<LastArrayElement<[1, 2?, ...3[]]>>().toEqualTypeOf<1 | 2 | 3>();
expectTypeOf<ArraySlice<[1, 2?, 3?], 0, 2>>().toEqualTypeOf<[1] | [1, 2]>();
