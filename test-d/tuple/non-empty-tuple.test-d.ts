import { expectTypeOf } from 'expect-type';
import type { NonEmptyTuple } from 'type-lattice';
import { some } from '../support.js';

expectTypeOf<NonEmptyTuple<1 | 2>>().toEqualTypeOf<readonly [1 | 2, ...(1 | 2)[]]>();
expectTypeOf(some<NonEmptyTuple<1>>()[0]).toEqualTypeOf<1>();
// @ts-expect-error may be empty
some<1[]>() satisfies NonEmptyTuple<1>;

expectTypeOf<NonEmptyTuple<any>>().toEqualTypeOf<readonly [any, ...any[]]>();
expectTypeOf<NonEmptyTuple<never>>().toEqualTypeOf<readonly [never, ...never[]]>();
expectTypeOf<NonEmptyTuple>().toEqualTypeOf<readonly [unknown, ...unknown[]]>();
