import { expectTypeOf } from 'expect-type';
import type { Primitive } from 'type-lattice';
import { some } from '../support.js';

expectTypeOf<Primitive>().toEqualTypeOf<string | number | bigint | boolean | symbol | null | undefined>();
some<string & { brand: 1 }>() satisfies Primitive;
some<any>() satisfies Primitive;
some<never>() satisfies Primitive;
// @ts-expect-error may be an object
some<unknown>() satisfies Primitive;
// @ts-expect-error a wrapper is an object
some<String>() satisfies Primitive;
// @ts-expect-error a function is not a primitive
(() => 1) satisfies Primitive;
