import { expectTypeOf } from 'expect-type';
import { some } from '../support.js';

const empty = new Map();
expectTypeOf(empty).toEqualTypeOf<Map<unknown, unknown>>();
// @ts-expect-error the values are unknown
empty satisfies Map<string, number>;

const counts = some<Map<string, number> | undefined>() ?? new Map();
expectTypeOf(counts).toEqualTypeOf<Map<string, number>>();

const weak = new WeakMap();
expectTypeOf(weak).toEqualTypeOf<WeakMap<WeakKey, unknown>>();
// @ts-expect-error the values are unknown
weak satisfies WeakMap<object, number>;
export const ages: WeakMap<Date, number> = new WeakMap();
expectTypeOf(new WeakMap([[new Date(), 1]])).toEqualTypeOf<WeakMap<Date, number>>();
