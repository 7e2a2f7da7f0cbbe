import { expectTypeOf } from 'expect-type';
import type { OverloadReturnType, Violation } from 'type-lattice';
import type { Keyed, Open, ThirtyTwo } from './functions.js';

type Refused<Args> = Violation<'no overload accepts these arguments', Args>;

expectTypeOf<OverloadReturnType<Open, ['a']>>().toEqualTypeOf<1>();
expectTypeOf<OverloadReturnType<Open, [1]>>().toEqualTypeOf<2>();
expectTypeOf<OverloadReturnType<Open, readonly [1, 'r']>>().toEqualTypeOf<2>();
expectTypeOf<OverloadReturnType<Open, [1, undefined]>>().toEqualTypeOf<2>();
expectTypeOf<OverloadReturnType<Open, []>>().toEqualTypeOf<3>();
expectTypeOf<OverloadReturnType<Open, [string] | []>>().toEqualTypeOf<1 | 3>();
expectTypeOf<OverloadReturnType<Open | ((a: 'a') => 4), ['a']>>().toEqualTypeOf<1 | 4>();
expectTypeOf<OverloadReturnType<{ (this: Date, a: 1): 1; (...rest: number[]): 2 }, [1]>>().toEqualTypeOf<1>();
expectTypeOf<OverloadReturnType<{ (a: 1): 1; (...rest: number[]): 2 }, 1[]>>().toEqualTypeOf<2>();

// The first signature that fits wins
expectTypeOf<OverloadReturnType<{ (a: string): 1; (a: unknown): 2 }, [string]>>().toEqualTypeOf<1>();
expectTypeOf<OverloadReturnType<{ (a: string): 1; (a: unknown): 2 }, [string | 0]>>().toEqualTypeOf<2>();

expectTypeOf<OverloadReturnType<Open, [string, string]>>().toEqualTypeOf<Refused<[string, string]>>();
expectTypeOf<OverloadReturnType<Open, [string | number]>>().toEqualTypeOf<Refused<[string | number]>>();
expectTypeOf<OverloadReturnType<Open, [unknown]>>().toEqualTypeOf<Refused<[unknown]>>();
expectTypeOf<OverloadReturnType<(a: 1, b: 2) => 3, [1]>>().toEqualTypeOf<Refused<[1]>>();

expectTypeOf<OverloadReturnType<Keyed<ThirtyTwo>, ['00'] | ['37']>>().toEqualTypeOf<['00'] | ['37']>();
expectTypeOf<OverloadReturnType<Keyed<ThirtyTwo | 'one more'>, ['00']>>().toExtend<
  Violation<'has more than 32 overloads'>
>();

expectTypeOf<OverloadReturnType<any, []>>().toBeAny();
expectTypeOf<OverloadReturnType<Open, [any]>>().toEqualTypeOf<1>();
expectTypeOf<OverloadReturnType<Open, any>>().toEqualTypeOf<1 | 2 | 3>();
expectTypeOf<OverloadReturnType<never, []>>().toBeNever();
expectTypeOf<OverloadReturnType<Open, never>>().toBeNever();
// @ts-expect-error not a function
type OfUnknown = OverloadReturnType<unknown, []>;
// @ts-expect-error the arguments are a tuple
type OfBareArgument = OverloadReturnType<Open, string>;

expectTypeOf<OverloadReturnType<{ (...terms: readonly number[]): 1; (text: string): 2 }, [1, 2]>>().toEqualTypeOf<1>();
