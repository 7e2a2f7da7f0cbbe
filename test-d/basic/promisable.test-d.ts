import { expectTypeOf } from 'expect-type';
import type { Promisable } from 'type-lattice';
import { some } from '../support.js';

expectTypeOf<Promisable<1 | 2>>().toEqualTypeOf<1 | 2 | PromiseLike<1 | 2>>();
expectTypeOf<Awaited<Promisable<1>>>().toEqualTypeOf<1>();
// @ts-expect-error a promise of something else
some<Promise<2>>() satisfies Promisable<1>;

expectTypeOf<Promisable<any>>().toBeAny();
expectTypeOf<Promisable<never>>().toEqualTypeOf<PromiseLike<never>>();
expectTypeOf<Promisable<unknown>>().toBeUnknown();

declare function settle<T>(task: () => Promisable<T>): T;
expectTypeOf(settle(async () => new Date())).toEqualTypeOf<Date>();
