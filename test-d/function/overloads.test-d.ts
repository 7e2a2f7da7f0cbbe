import { expectTypeOf } from 'expect-type';
import type { IsEqual, Overloads, Violation } from 'type-lattice';
import type { Keyed, Open, ThirtyTwo } from './functions.js';

true satisfies IsEqual<Overloads<Open>, ((path: string) => 1) | ((fd: number, mode?: string) => 2) | (() => 3)>;
true satisfies IsEqual<Overloads<(...names: string[]) => void>, (...names: string[]) => void>;
true satisfies IsEqual<
  Overloads<{ (): 1; (a?: 1): 1; (...rest: 1[]): 1 }>,
  (() => 1) | ((a?: 1) => 1) | ((...rest: 1[]) => 1)
>;
true satisfies IsEqual<Overloads<((a: 1) => 1) & ((b: 2) => 2) & { name: 'f' }>, ((a: 1) => 1) | ((b: 2) => 2)>;
true satisfies IsEqual<Overloads<((a: 1) => 1) | { (b: 2): 2; (): 3 }>, ((a: 1) => 1) | ((b: 2) => 2) | (() => 3)>;
true satisfies IsEqual<Overloads<{ (this: Date): 1; (a: 1): 2 }>, ((this: Date) => 1) | ((a: 1) => 2)>;
true satisfies IsEqual<Overloads<{ (a: any): never; (a: never): any }>, ((a: any) => never) | ((a: never) => any)>;
true satisfies IsEqual<Overloads<(...args: never) => 1>, (...args: never) => 1>;

// A generic signature or a guard does not hide those before it
true satisfies IsEqual<
  Overloads<{ (): 1; <T extends string>(a: T): T[]; (a: unknown): a is Date }>,
  (() => 1) | ((a: string) => string[]) | ((a: unknown) => boolean)
>;
true satisfies IsEqual<Overloads<<T>(a: T) => T>, (a: unknown) => unknown>;

// The limit
expectTypeOf<ReturnType<Overloads<Keyed<ThirtyTwo>>>[0]>().toEqualTypeOf<ThirtyTwo>();
true satisfies IsEqual<
  Overloads<Keyed<ThirtyTwo | 'one more'>>,
  Violation<'has more than 32 overloads', Keyed<ThirtyTwo | 'one more'>>
>;

expectTypeOf<Overloads<any>>().toBeAny();
expectTypeOf<Overloads<never>>().toBeNever();
// @ts-expect-error not a function
type OfUnknown = Overloads<unknown>;
// @ts-expect-error a class has no call signature
type OfClass = Overloads<typeof Map>;

// A rest parameter may be readonly.
type Sum = { (...terms: readonly number[]): 1; (text: string): 2 };
expectTypeOf<Overloads<Sum>>().toEqualTypeOf<((...terms: readonly number[]) => 1) | ((text: string) => 2)>();
