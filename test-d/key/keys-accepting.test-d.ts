import { expectTypeOf } from 'expect-type';
import type { KeysAccepting } from 'type-lattice';
import { some } from '../support.js';

interface Gauge {
  level: number;
  step: 1 | 2;
  label: string | number;
  limit?: number;
  readonly id: number;
  get size(): number;
}

expectTypeOf<KeysAccepting<Gauge, number>>().toEqualTypeOf<'level' | 'label' | 'limit'>();
expectTypeOf<KeysAccepting<Gauge, 1>>().toEqualTypeOf<'level' | 'step' | 'label' | 'limit'>();
expectTypeOf<KeysAccepting<Gauge, 1 | 'a'>>().toEqualTypeOf<'label'>();
expectTypeOf<
  KeysAccepting<{ a: number; b: number; c: number } | { a: unknown; b: 1; readonly c: number }, number>
>().toEqualTypeOf<'a'>();
expectTypeOf<KeysAccepting<Record<string, number>, 1>>().toEqualTypeOf<string>();
expectTypeOf<KeysAccepting<Readonly<Record<string, number>>, 1>>().toBeNever();
expectTypeOf<KeysAccepting<{ a: any; b: unknown; c: 1 }, unknown>>().toEqualTypeOf<'a' | 'b'>();
expectTypeOf<KeysAccepting<{ a: 1; b: never }, any>>().toEqualTypeOf<'a'>();
expectTypeOf<KeysAccepting<{ a: 1; readonly b: 1 }, never>>().toEqualTypeOf<'a'>();
expectTypeOf<KeysAccepting<unknown, 1>>().toBeNever();
expectTypeOf<KeysAccepting<never, 1>>().toBeNever();
expectTypeOf<KeysAccepting<any, 1>>().toEqualTypeOf<string | number | symbol>();

declare function reset<T>(target: T, key: KeysAccepting<T, 0>): void;
reset(some<Gauge>(), 'level');
// @ts-expect-error 0 does not fit
reset(some<Gauge>(), 'step');
