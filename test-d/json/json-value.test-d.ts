import { expectTypeOf } from 'expect-type';
import type { JsonArray, JsonObject, JsonPrimitive, JsonValue } from 'type-lattice';
import { some } from '../support.js';

expectTypeOf<JsonPrimitive>().toEqualTypeOf<string | number | boolean | null>();
expectTypeOf<JsonArray[number]>().toEqualTypeOf<JsonValue>();
expectTypeOf<keyof JsonObject>().toEqualTypeOf<string>();
expectTypeOf<JsonObject[string]>().toEqualTypeOf<JsonValue>();

({ a: [1, 'b', { c: null }], d: true }) satisfies JsonValue;
some<{ a?: 1; readonly b: readonly [2] }>() satisfies JsonObject;
some<readonly (string | null)[]>() satisfies JsonArray;
some<any>() satisfies JsonValue;
some<never>() satisfies JsonValue;

// @ts-expect-error unknown may be anything
some<unknown>() satisfies JsonValue;
// @ts-expect-error JSON has no undefined
some<{ a: 1 | undefined }>() satisfies JsonValue;
// @ts-expect-error nor in an array
[undefined] satisfies JsonArray;
// @ts-expect-error nor a bigint
1n satisfies JsonValue;
// @ts-expect-error nor a date, at any depth
({ a: [new Date()] }) satisfies JsonObject;
// @ts-expect-error nor a function
(() => 1) satisfies JsonValue;
// @ts-expect-error an array is not an object
[1] satisfies JsonObject;
// @ts-expect-error an object is not an array
({}) satisfies JsonArray;
