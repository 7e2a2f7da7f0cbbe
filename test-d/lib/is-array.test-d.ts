import { expectTypeOf } from 'expect-type';
import type { JsonArray, JsonObject, JsonPrimitive, JsonValue } from 'type-lattice';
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
if (Array.isArray(names)) expectTypeOf(names).toEqualTypeOf<readonly string[]>();
else expectTypeOf(names).toEqualTypeOf<string>();
// @ts-expect-error the list is still readonly
if (Array.isArray(names)) names.push('a');

type Lists = number[] | readonly string[] | (readonly Date[] & { sorted: true });
const mixed = some<Lists | null>();
if (Array.isArray(mixed)) expectTypeOf(mixed).toEqualTypeOf<Lists>();
else expectTypeOf(mixed).toEqualTypeOf<null>();

const json = some<JsonValue>();
if (Array.isArray(json)) expectTypeOf(json).toEqualTypeOf<JsonArray>();
else expectTypeOf(json).toEqualTypeOf<JsonPrimitive | JsonObject>();

const pair = some<string | readonly [1, 2]>();
if (Array.isArray(pair)) expectTypeOf(pair[0]).toEqualTypeOf<1>();

const counts = some<Iterable<number> | ArrayLike<boolean>>();
if (Array.isArray(counts)) expectTypeOf(counts).toEqualTypeOf<number[] | boolean[]>();

const nothing = some<Iterable<never>>();
if (Array.isArray(nothing)) expectTypeOf(nothing).toEqualTypeOf<never[]>();

export function generic<T, Key extends keyof T>(value: T, key: Key) {
  // @ts-expect-error the element is unknown
  if (Array.isArray(value)) value.pop().length;
  const property = value[key];
  // @ts-expect-error the element is unknown
  if (Array.isArray(property)) property.pop().length;
}

export const toList = <T>(given: T | readonly T[]): readonly T[] => (Array.isArray(given) ? given : [given]);

export function constrained<T, Texts extends string | readonly string[], Body extends JsonValue>(
  one: T | readonly T[],
  texts: Texts,
  body: Body,
) {
  // @ts-expect-error the list is still readonly
  if (Array.isArray(one)) one.pop();
  if (Array.isArray(texts)) expectTypeOf(texts[0]!).toEqualTypeOf<string>();
  else texts.toUpperCase();
  // @ts-expect-error the list is still readonly
  if (Array.isArray(texts)) texts.pop();
  if (typeof body === 'object' && body !== null && !Array.isArray(body)) body['id'] satisfies JsonValue | undefined;
}
