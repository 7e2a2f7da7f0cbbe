import { expectTypeOf } from 'expect-type';
import type { OptionalKeysOf } from 'type-lattice';

expectTypeOf<OptionalKeysOf<{ a: undefined; b?: 1; readonly c?: any; d?: never; 0?: unknown }>>().toEqualTypeOf<
  'b' | 'c' | 'd' | 0
>();
expectTypeOf<OptionalKeysOf<{ toString?: 1; valueOf(): 1 }>>().toEqualTypeOf<'toString'>();
expectTypeOf<OptionalKeysOf<{ a: 1; b?: 1 } | { b: 1; c?: 1 } | undefined>>().toEqualTypeOf<'b' | 'c'>();
expectTypeOf<OptionalKeysOf<[1, 2?]>>().toEqualTypeOf<'1'>();
expectTypeOf<OptionalKeysOf<{ [key: string]: unknown; a: 1; b?: 1 }>>().toEqualTypeOf<'b'>();
expectTypeOf<OptionalKeysOf<Partial<Record<string, 1>>>>().toBeNever();

expectTypeOf<OptionalKeysOf<any>>().toBeNever();
expectTypeOf<OptionalKeysOf<never>>().toBeNever();
expectTypeOf<OptionalKeysOf<unknown>>().toBeNever();

const read = <T>(value: T, key: OptionalKeysOf<T>) => value[key];
// @ts-expect-error a subtype may require the key
const narrow = <T, Sub extends T>(key: OptionalKeysOf<T>): OptionalKeysOf<Sub> => key;
