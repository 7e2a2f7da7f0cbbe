import { expectTypeOf } from 'expect-type';
import type { ArrayElement } from 'type-lattice';

expectTypeOf<ArrayElement<1[][]>>().toEqualTypeOf<1[]>();
expectTypeOf<ArrayElement<readonly [1, 2?, ...3[]]>>().toEqualTypeOf<1 | 2 | 3 | undefined>();
expectTypeOf<ArrayElement<1[] | readonly 2[] | null>>().toEqualTypeOf<1 | 2>();
expectTypeOf<ArrayElement<[]>>().toBeNever();
expectTypeOf<ArrayElement<string>>().toBeNever();

expectTypeOf<ArrayElement<any>>().toBeAny();
expectTypeOf<ArrayElement<never>>().toBeNever();
expectTypeOf<ArrayElement<unknown>>().toBeNever();

const text = <T extends readonly string[]>(element: ArrayElement<T>): string => element;
