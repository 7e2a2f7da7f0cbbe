import { expectTypeOf } from 'expect-type';
import type { Overlaps, Violation } from 'type-lattice';
import { some } from '../support.js';

type Meet<T, Other> = [unknown, unknown] extends [Overlaps<T, Other>, Overlaps<Other, T>]
  ? true
  : [Overlaps<T, Other>, Overlaps<Other, T>] extends [Violation, Violation]
    ? false
    : 'not symmetric';

expectTypeOf<Overlaps<1 | 2, 2 | 3>>().toBeUnknown();
expectTypeOf<Overlaps<1, 2 | 3>>().toEqualTypeOf<Violation<'has no value in common with', 2 | 3>>();

true satisfies Meet<any, 1>;
true satisfies Meet<unknown, 1>;
expectTypeOf<Overlaps<never, 1>>().toBeUnknown();
expectTypeOf<Overlaps<unknown, never>>().toEqualTypeOf<Violation<'has no value in common with', never>>();
true satisfies Meet<string | undefined, 'a' | 'b'>;
true satisfies Meet<void, undefined>;
false satisfies Meet<null, undefined>;
false satisfies Meet<null, {}>;
true satisfies Meet<`a${string}`, `${string}z`>;
false satisfies Meet<`a${string}`, `b${string}`>;
true satisfies Meet<string & { brand: 1 }, 'a'>;
true satisfies Meet<{ a: 1 }, { b: 1 }>;
false satisfies Meet<{ a: string }, { a: number }>;
false satisfies Meet<{ a: { b: string } }, { a: { b: number } }>;
true satisfies Meet<{ a?: string }, { a?: number }>;
false satisfies Meet<string, Date>;
false satisfies Meet<number, object>;
true satisfies Meet<string, { length: number }>;
true satisfies Meet<string[], number[]>;
false satisfies Meet<[1], [1, 1]>;

declare function among<T, const U>(list: readonly T[], item: U & Overlaps<U, T>): U;
expectTypeOf(among(some<number[]>(), 1)).toEqualTypeOf<1>();
// @ts-expect-error a typo
among(some<('s' | 'm')[]>(), 'xl');
<T, U>(list: T[], item: U & Overlaps<U, T>) => among<T, U>(list, item);
<T>(list: T[], item: T) => among(list, item);
// @ts-expect-error two unrelated parameters
<T, U>(list: T[], item: U) => among(list, item);

declare function isSize<T extends Overlaps<T, 's' | 'm'>>(value: T): boolean;
isSize(some<string>());
// @ts-expect-error disjoint
isSize(1);
