import { expectTypeOf } from 'expect-type';
import { some } from '../support.js';

function whenArray<Value>(value: Value) {
  return Array.isArray(value) ? value[0] : undefined;
}
expectTypeOf(whenArray(some<unknown>())).toBeUnknown();

const { isArray } = Array;
const input = some<unknown>();
if (Array.isArray(input)) expectTypeOf(input).toEqualTypeOf<unknown[]>();
else expectTypeOf(input).toBeUnknown();
if (isArray(input)) expectTypeOf(input).toEqualTypeOf<unknown[]>();

const object = some<object | null>();
if (Array.isArray(object)) expectTypeOf(object).toEqualTypeOf<unknown[]>();
else expectTypeOf(object).toEqualTypeOf<object | null>();

const record = some<Record<string, unknown>>();
if (Array.isArray(record)) expectTypeOf(record.pop()).toBeUnknown();

const names = some<string | readonly string[]>();
if (Array.isArray(names)) expectTypeOf(names).toEqualTypeOf<string[]>();

const pair = some<string | readonly [1, 2]>();
if (Array.isArray(pair)) expectTypeOf(pair[0]).toEqualTypeOf<1>();

const counts = some<Iterable<number> | ArrayLike<boolean>>();
if (Array.isArray(counts)) expectTypeOf(counts).toEqualTypeOf<number[] | boolean[]>();

export function generic<T, Key extends keyof T>(value: T, key: Key) {
  // @ts-expect-error the element is unknown
  if (Array.isArray(value)) value.pop().length;
  const property = value[key];
  // @ts-expect-error the element is unknown
  if (Array.isArray(property)) property.pop().length;
}
