import { expectTypeOf } from 'expect-type';
import type { Between, Including, Super } from 'type-lattice';
import { some } from '../support.js';

type Dog = { name: string; bark(): void };

// A caller sees plain `T`.
expectTypeOf<Including<string | null, null>>().toEqualTypeOf<string | null>();
expectTypeOf<Including<{ name: string }, Dog>>().toEqualTypeOf<{ name: string }>();
expectTypeOf<Including<any, null>>().toBeAny();
expectTypeOf<Including<unknown, null>>().toBeUnknown();
expectTypeOf<Including<never, never>>().toBeNever();
// @ts-expect-error below the bound
type Below = Including<string, null>;

// The body writes the bound and a `T`, and reads a `T`.
function swap<T extends Super<T, null | 0>>(slot: { value: Including<T, null | 0> }, next: T): T {
  const { value } = slot;
  // @ts-expect-error it may be any T
  value satisfies null | 0;
  slot.value = null;
  slot.value = 0;
  slot.value = next;
  // @ts-expect-error outside the bound
  slot.value = 1;
  return value;
}
expectTypeOf(swap(some<{ value: number | null }>(), 1)).toEqualTypeOf<number | null>();
// @ts-expect-error cannot hold null
swap(some<{ value: number }>(), 1);
<U extends Super<U, null | 0>>(slot: { value: U }): U => swap(slot, slot.value);
<U extends Super<U, null | 0>>(slot: { value: Including<U, null | 0> }): U => swap(slot, slot.value);

// Under both bounds.
function pad<N extends Between<N, number, number | null>>(cells: Including<N, number>[]): N[] {
  cells.push(0);
  // @ts-expect-error the upper bound cannot be written
  cells.push(null);
  cells.map((cell) => cell?.toFixed());
  return cells;
}
expectTypeOf(pad(some<(number | null)[]>())).toEqualTypeOf<(number | null)[]>();
// @ts-expect-error below
pad(some<(0 | 1)[]>());

// With a type parameter as the bound, which is not inferred from it.
class Option<T> {
  declare value?: { held: T };
  orElse<U extends Super<U, T>>(fallback: U): Including<U, T> {
    return this.value ? this.value.held : fallback;
  }
}
expectTypeOf(new Option<1>().orElse(some<number>())).toBeNumber();

// @ts-expect-error no bound
type Unbounded<T> = Including<T, null>;
// @ts-expect-error a weaker bound
type Weaker<T extends Super<T, null>> = Including<T, null | undefined>;
// @ts-expect-error an upper bound
type Upper<T extends Between<T, 1, number>> = Including<T, number>;
