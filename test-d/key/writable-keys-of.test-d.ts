import { expectTypeOf } from 'expect-type';
import type { WritableKeysOf } from 'type-lattice';

declare class Account {
  readonly id: number;
  name?: string;
  get total(): number;
  get limit(): number;
  set limit(value: number);
  private readonly pin: number;
}

expectTypeOf<WritableKeysOf<Account>>().toEqualTypeOf<'name' | 'limit'>();
expectTypeOf<WritableKeysOf<{ readonly a?: any; b: never; c: readonly 1[] }>>().toEqualTypeOf<'b' | 'c'>();
expectTypeOf<WritableKeysOf<{ readonly a: 1; b: 1 } | { a: 1; readonly c: 1 } | null>>().toEqualTypeOf<'a' | 'b'>();
expectTypeOf<WritableKeysOf<{ [key: number]: 1; readonly a: 1; b: 1 }>>().toEqualTypeOf<number | 'b'>();

expectTypeOf<WritableKeysOf<any>>().toEqualTypeOf<PropertyKey>();
expectTypeOf<WritableKeysOf<never>>().toBeNever();
expectTypeOf<WritableKeysOf<unknown>>().toBeNever();

const read = <T>(value: T, key: WritableKeysOf<T>) => value[key];
