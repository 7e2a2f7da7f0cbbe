import { expectTypeOf } from 'expect-type';
import type { ComposeFunction } from 'type-lattice';
import { some } from '../support.js';
import { double, length, tag, wrap } from './steps.js';

const compose = some<ComposeFunction>();

expectTypeOf(compose(length)).toEqualTypeOf<(text: string) => number>();
expectTypeOf(compose(double, length, (a: Date, b?: number) => `${a}${b}`)).toEqualTypeOf<
  (a: Date, b?: number) => number
>();

// An unannotated or generic step is typed by an annotated one on its right
expectTypeOf(compose((count) => [count], length)).toEqualTypeOf<(text: string) => number[]>();
expectTypeOf(compose(tag, double, length)).toEqualTypeOf<(text: string) => { tagged: number }>();
expectTypeOf(compose(length, (count) => count.toFixed(), length)).toEqualTypeOf<(text: string) => number>();
expectTypeOf(compose((counts: number[]) => counts.join(), wrap, length)).toEqualTypeOf<(text: string) => string>();
expectTypeOf(compose(wrap)(some<Date>())).toEqualTypeOf<Date[]>();

// But not by another of its kind
compose(
  (value) => expectTypeOf(value).toBeUnknown(),
  (count) => count * 2,
  length,
);

expectTypeOf(compose(wrap, some<() => any>())).toEqualTypeOf<() => any[]>();
expectTypeOf(compose(length, some<() => never>())).toEqualTypeOf<() => number>();
expectTypeOf(compose(wrap, some<() => unknown>())).toEqualTypeOf<() => unknown[]>();

compose(
  double,
  // @ts-expect-error the step on the right gives a number
  length,
  double,
  length,
);
// @ts-expect-error there is no step
compose();
