import { expectTypeOf } from 'expect-type';
import type { ReadonlyKeysOf } from 'type-lattice';

declare class Account {
  readonly id: number;
  name?: string;
  get total(): number;
  get limit(): number;
  set limit(value: number);
  private readonly pin: number;
}

expectTypeOf<ReadonlyKeysOf<Account>>().toEqualTypeOf<'id' | 'total'>();
expectTypeOf<ReadonlyKeysOf<{ readonly a?: any; readonly b: never; c: readonly 1[]; d: any }>>().toEqualTypeOf<
  'a' | 'b'
>();
expectTypeOf<ReadonlyKeysOf<{ readonly a: 1; b: 1 } | { a: 1; readonly c: 1 } | null>>().toEqualTypeOf<'a' | 'c'>();
expectTypeOf<ReadonlyKeysOf<{ readonly a: 1; readonly b: 1 } & { a: 1 }>>().toEqualTypeOf<'b'>();
expectTypeOf<ReadonlyKeysOf<{ [key: string]: 1; readonly a: 1; b: 1 }>>().toEqualTypeOf<'a'>();

expectTypeOf<ReadonlyKeysOf<any>>().toBeNever();
expectTypeOf<ReadonlyKeysOf<never>>().toBeNever();
expectTypeOf<ReadonlyKeysOf<unknown>>().toBeNever();

const read = <T>(value: T, key: ReadonlyKeysOf<T>) => value[key];
