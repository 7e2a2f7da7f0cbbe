import { expectTypeOf } from 'expect-type';
import type { FlowFunction } from 'type-lattice';
import { some } from '../support.js';
import { double, each, keep, length, tag, wrap } from './steps.js';

const flow = some<FlowFunction>();

expectTypeOf(flow(length)).toEqualTypeOf<(text: string) => number>();
expectTypeOf(flow(() => 1, wrap)).toEqualTypeOf<() => number[]>();
expectTypeOf(
  flow(
    (a: number, b?: Date, ...rest: string[]) => rest,
    each((text) => text.length),
    keep((count) => count > 0),
  ),
).toEqualTypeOf<(a: number, b?: Date, ...rest: string[]) => number[]>();

// The first step gets its parameters from where the result is used
const widths = [1, 2].map(
  flow(
    (count) => count.toFixed(),
    (text) => text.length,
  ),
);
expectTypeOf(widths).toEqualTypeOf<number[]>();

// Generic steps stay generic
const wrapAndTag = flow(wrap, tag, wrap);
expectTypeOf(wrapAndTag(some<string>())).toEqualTypeOf<{ tagged: string[] }[]>();
expectTypeOf(wrapAndTag(some<Date>())).toEqualTypeOf<{ tagged: Date[] }[]>();
expectTypeOf(flow(wrap, (items) => [items])(some<Date>())).toEqualTypeOf<Date[][]>();

expectTypeOf(flow(some<() => any>(), wrap)).toEqualTypeOf<() => any[]>();
expectTypeOf(flow(some<() => never>(), length)).toEqualTypeOf<() => number>();
expectTypeOf(flow(some<() => unknown>(), wrap)).toEqualTypeOf<() => unknown[]>();

flow(
  length,
  double,
  // @ts-expect-error the step before gives a number
  length,
  double,
);
flow(
  (text: string) => text || undefined,
  // @ts-expect-error the step before may give undefined
  length,
);
// @ts-expect-error there is no step
flow();
// @ts-expect-error the first step takes a string
flow(length, double)(1);
