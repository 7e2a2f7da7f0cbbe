import { expectTypeOf } from 'expect-type';
import type { RequiredKeysOf } from 'type-lattice';

expectTypeOf<RequiredKeysOf<{ a: undefined; b?: 1; readonly c: any; d: never; 0: unknown }>>().toEqualTypeOf<
  'a' | 'c' | 'd' | 0
>();
expectTypeOf<RequiredKeysOf<{ toString(): string; valueOf?: 1; [Symbol.iterator]: 1 }>>().toEqualTypeOf<
  'toString' | typeof Symbol.iterator
>();
expectTypeOf<RequiredKeysOf<{ a: 1; b?: 1 } | { b: 1; c?: 1 } | undefined>>().toEqualTypeOf<'a' | 'b'>();
expectTypeOf<Extract<RequiredKeysOf<[1, 2?]>, number | `${number}`>>().toEqualTypeOf<'0'>();

// An index signature requires nothing, and hides nothing.
expectTypeOf<RequiredKeysOf<{ [key: string]: unknown; a: 1; b?: 1 }>>().toEqualTypeOf<'a'>();
expectTypeOf<
  RequiredKeysOf<{ [key: number]: 1; [key: symbol]: 1; [key: `x${string}`]: 1; 0: 1; xy: 1 }>
>().toEqualTypeOf<0 | 'xy'>();
expectTypeOf<RequiredKeysOf<Record<string, 1>>>().toBeNever();

expectTypeOf<RequiredKeysOf<any>>().toEqualTypeOf<PropertyKey>();
expectTypeOf<RequiredKeysOf<never>>().toBeNever();
expectTypeOf<RequiredKeysOf<unknown>>().toBeNever();

const read = <T>(value: T, key: RequiredKeysOf<T>) => value[key];
