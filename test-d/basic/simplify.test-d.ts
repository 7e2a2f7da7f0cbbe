import { expectTypeOf } from 'expect-type';
import type { Simplify } from 'type-lattice';
import { some } from '../support.js';

expectTypeOf<Simplify<{ a: 1 } & { readonly b?: 2 }>>().toEqualTypeOf<{ a: 1; readonly b?: 2 }>();
expectTypeOf<Simplify<Record<string, number> & { a: 1 }>>().toEqualTypeOf<{ [key: string]: number; a: 1 }>();
expectTypeOf<Simplify<({ a: 1 } | { b: 2 }) & { c: 3 }>>().toEqualTypeOf<{ a: 1; c: 3 } | { b: 2; c: 3 }>();
expectTypeOf<Simplify<readonly [1, 2?] | string | null>>().toEqualTypeOf<readonly [1, 2?] | string | null>();
expectTypeOf<Simplify<{ (): void; a: 1 }>>().toEqualTypeOf<{ a: 1 }>();
expectTypeOf<Simplify<any>>().toEqualTypeOf<{ [key: string]: any }>();
expectTypeOf<Simplify<never>>().toBeNever();
expectTypeOf<Simplify<unknown>>().toEqualTypeOf<{}>();

interface Sealed {
  a: number;
}
some<Simplify<Sealed>>() satisfies Record<string, number>;
// @ts-expect-error an interface has no implicit index signature
some<Sealed>() satisfies Record<string, number>;

const there = <T>(value: T): Simplify<T> => value;
const back = <T>(value: Simplify<T>): T => value;
