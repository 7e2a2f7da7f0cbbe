import { expectTypeOf } from 'expect-type';
import type { OverloadParameters, Violation } from 'type-lattice';
import type { Keyed, Open, ThirtyTwo } from './functions.js';

expectTypeOf<OverloadParameters<Open>>().toEqualTypeOf<
  [string] | Parameters<(fd: number, mode?: string) => void> | []
>();
expectTypeOf<OverloadParameters<(first: 1, ...rest: 2[]) => void>>().toEqualTypeOf<[1, ...2[]]>();
expectTypeOf<OverloadParameters<{ (this: Date, a: 1): void; <T extends string>(a: T): T }>>().toEqualTypeOf<
  [1] | [string]
>();
expectTypeOf<OverloadParameters<Keyed<ThirtyTwo>>[0]>().toEqualTypeOf<ThirtyTwo>();
expectTypeOf<OverloadParameters<Keyed<ThirtyTwo | 'one more'>>>().toExtend<[Violation<'has more than 32 overloads'>]>();

// It can type a rest parameter, in generic code too
declare function spy<F extends (...args: never) => unknown>(target: F): (...args: OverloadParameters<F>) => void;
declare const open: Open;
spy(open)('path');
spy(open)(1, 'r');
// @ts-expect-error no signature takes two strings
spy(open)('path', 'r');

expectTypeOf<OverloadParameters<any>>().toEqualTypeOf<unknown[]>();
expectTypeOf<OverloadParameters<never>>().toBeNever();
// @ts-expect-error not a function
type OfUnknown = OverloadParameters<unknown>;

expectTypeOf<OverloadParameters<(...terms: readonly number[]) => 1>>().toEqualTypeOf<number[]>();
