import { expectTypeOf } from 'expect-type';
import type { UnionToIntersection } from 'type-lattice';
import { some } from '../support.js';

expectTypeOf<UnionToIntersection<{ a: 1 } | { readonly b?: 2 }>>().toEqualTypeOf<{ a: 1 } & { readonly b?: 2 }>();
expectTypeOf<UnionToIntersection<{ a: 1 | 2 }>>().toEqualTypeOf<{ a: 1 | 2 }>();
expectTypeOf<UnionToIntersection<string | 1>>().toBeNever();
expectTypeOf<UnionToIntersection<boolean>>().toBeNever();

const overloaded = some<UnionToIntersection<((input: string) => 1) | ((input: number) => 2)>>();
expectTypeOf(overloaded('')).toEqualTypeOf<1>();
expectTypeOf(overloaded(0)).toEqualTypeOf<2>();

expectTypeOf<UnionToIntersection<any>>().toBeAny();
expectTypeOf<UnionToIntersection<never>>().toBeNever();
expectTypeOf<UnionToIntersection<unknown>>().toBeUnknown();

const back = <Union>(all: UnionToIntersection<Union>): Union => all;
