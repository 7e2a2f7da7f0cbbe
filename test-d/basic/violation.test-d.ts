import { expectTypeOf } from 'expect-type';
import type { Violation } from 'type-lattice';
import { some } from '../support.js';

type Odd = Violation<'must be even', 3>;

// The message and the detail can be read back, and tell two violations apart.
expectTypeOf<Odd extends Violation<infer Message, infer Detail> ? [Message, Detail] : never>().toEqualTypeOf<
  ['must be even', 3]
>();
expectTypeOf<Odd>().toExtend<Violation>();
expectTypeOf<Odd>().not.toExtend<Violation<'must be odd'>>();
expectTypeOf<Odd>().not.toExtend<Violation<string, 4>>();

// @ts-expect-error no object has the type
({}) satisfies Odd;
// @ts-expect-error nor does one that imitates it
({ '~violation': ['must be even', 3, undefined] }) satisfies Odd;
// @ts-expect-error nor a dictionary
some<Record<string, never>>() satisfies Odd;
// @ts-expect-error nor an unknown value
some<unknown>() satisfies Odd;
