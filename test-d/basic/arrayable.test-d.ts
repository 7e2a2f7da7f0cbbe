import { expectTypeOf } from 'expect-type';
import type { Arrayable } from 'type-lattice';
import { some } from '../support.js';

expectTypeOf<Arrayable<1 | 2>>().toEqualTypeOf<1 | 2 | (1 | 2)[]>();
// @ts-expect-error one level only
[[1]] satisfies Arrayable<number>;

expectTypeOf<Arrayable<any>>().toBeAny();
expectTypeOf<Arrayable<never>>().toEqualTypeOf<never[]>();
expectTypeOf<Arrayable<unknown>>().toBeUnknown();

const toArray = <T>(input: Arrayable<T>): T[] => (Array.isArray(input) ? input : [input]);
expectTypeOf(toArray(some<string | string[]>())).toEqualTypeOf<string[]>();
