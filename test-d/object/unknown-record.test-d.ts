import { expectTypeOf } from 'expect-type';
import type { UnknownRecord } from 'type-lattice';

expectTypeOf<UnknownRecord[string | number | symbol]>().toBeUnknown();
({ a: 1, [Symbol.iterator]: 2 }) satisfies UnknownRecord;
// @ts-expect-error an array
[1] satisfies UnknownRecord;
// @ts-expect-error a primitive
'text' satisfies UnknownRecord;
