import { expectTypeOf } from 'expect-type';
import type { KeysOfType } from 'type-lattice';
import { some } from '../support.js';

interface Gauge {
  level: number;
  step: 1 | 2;
  label: string | number;
  limit?: number;
  0: number;
  [Symbol.iterator]: 1;
}

expectTypeOf<KeysOfType<Gauge, number>>().toEqualTypeOf<'level' | 'step' | 0 | typeof Symbol.iterator>();
expectTypeOf<KeysOfType<{ a?: 1; b: 2; c: null }, number | undefined>>().toEqualTypeOf<'a' | 'b'>();
expectTypeOf<KeysOfType<{ a: boolean; b: true }, true>>().toEqualTypeOf<'b'>();
expectTypeOf<KeysOfType<{ a: 1; b: 1; c: 1 } | { a: 2; b: 'x' }, number>>().toEqualTypeOf<'a'>();
expectTypeOf<KeysOfType<{ [key: string]: unknown; a: 1 }, number>>().toEqualTypeOf<'a'>();
expectTypeOf<KeysOfType<Record<string, 1>, number>>().toEqualTypeOf<string>();
expectTypeOf<KeysOfType<['a', 1], string>>().toEqualTypeOf<'0'>();
expectTypeOf<KeysOfType<string, number>>().toEqualTypeOf<'length'>();
expectTypeOf<KeysOfType<{ a: any; b: unknown; c: never }, number>>().toEqualTypeOf<'a' | 'c'>();
expectTypeOf<KeysOfType<{ a: 1; b?: 2 }, unknown>>().toEqualTypeOf<'a' | 'b'>();
expectTypeOf<KeysOfType<{ a: 1 }, any>>().toEqualTypeOf<'a'>();
expectTypeOf<KeysOfType<{ a: 1 }, never>>().toBeNever();
expectTypeOf<KeysOfType<unknown, number>>().toBeNever();
expectTypeOf<KeysOfType<never, number>>().toBeNever();
expectTypeOf<KeysOfType<any, number>>().toEqualTypeOf<string | number | symbol>();

const read = <T, Key extends KeysOfType<T, number>>(from: T, key: Key) => from[key];
expectTypeOf(read(some<Gauge>(), 'step')).toEqualTypeOf<1 | 2>();
// @ts-expect-error may be a string
read(some<Gauge>(), 'label');
