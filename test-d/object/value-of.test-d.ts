import { expectTypeOf } from 'expect-type';
import type { ValueOf } from 'type-lattice';

expectTypeOf<ValueOf<{ a: 1; readonly b?: 2 }>>().toEqualTypeOf<1 | 2 | undefined>();
expectTypeOf<ValueOf<{ a: 1; b: 2; c: 3 }, 'a' | 'c'>>().toEqualTypeOf<1 | 3>();
expectTypeOf<ValueOf<Record<string, 1>>>().toEqualTypeOf<1>();
expectTypeOf<ValueOf<{ a: 1; b: 2 } | { a: 3 }>>().toEqualTypeOf<1 | 3>();
// @ts-expect-error no such key
type Typo = ValueOf<{ a: 1 }, 'b'>;

expectTypeOf<ValueOf<any>>().toBeAny();
expectTypeOf<ValueOf<never>>().toBeNever();
expectTypeOf<ValueOf<unknown>>().toBeNever();

const read = <T>(value: T, key: keyof T): ValueOf<T> => value[key];
