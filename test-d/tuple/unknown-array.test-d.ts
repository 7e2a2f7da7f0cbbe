import { expectTypeOf } from 'expect-type';
import type { UnknownArray } from 'type-lattice';
import { some } from '../support.js';

some<readonly [1, 2?] | string[] | []>() satisfies UnknownArray;
expectTypeOf<UnknownArray[number]>().toBeUnknown();
// @ts-expect-error it is no array
some<Uint8Array>() satisfies UnknownArray;
// @ts-expect-error it may be readonly
some<UnknownArray>().push(1);
