import type { IsAny } from '../predicate/is-any.js';
import type { NestsTuplesDeeply } from '../internal/list/list-shape.js';
import type { Violation } from '../basic/violation.js';
import type { EmptyObject } from '../object/empty-object.js';
import type { JsonPrimitive, JsonValue } from './json-value.js';
import type { AfterToJson, IsWritten, Unwritten } from './internal/to-json.js';

/**
 * The type of `JSON.parse(JSON.stringify(value))` for a value of type `T`.
 *
 * @remarks
 * `toJSON` is applied, so a `Date` becomes a `string`. `undefined`, functions and symbols are left out of an object,
 * become `null` in an array, and give `never` on their own. A property that only may hold one becomes optional. A
 * `Map`, a `Set` or a `RegExp` becomes an empty object, and `unknown` becomes {@link JsonValue}. A `bigint` makes
 * `JSON.stringify` throw: it becomes a {@link Violation}, unless a number or a string is offered in its place.
 *
 * Recursive types are followed lazily, to any depth. Where tuples lie directly within tuples more than six deep, those
 * with over four positions keep two, and the others become a rest element.
 *
 * Annotate an exported value whose type comes from a recursive one. In a declaration file, the compiler writes `any`
 * where an inferred type refers to itself.
 *
 * Types do not show that `NaN` and an invalid `Date` become `null`, that a class's getters are left out, or that its
 * `private` fields are written.
 *
 * @typeParam T - The type of the value to serialize.
 *
 * @example
 * ```ts
 * import type { Jsonify } from 'type-lattice';
 *
 * interface Order {
 *   id: number;
 *   placedAt: Date;
 *   note: string | undefined;
 *   total(): number;
 * }
 *
 * type Received = Jsonify<Order>;
 * //=> { id: number; placedAt: string; note?: string }
 * ```
 *
 * @see {@link JsonValue}
 * @category JSON
 */
// The test holds a result that waits for a type argument back under this name. Otherwise hovers and declaration
// files spell out the helpers.
export type Jsonify<T> = JsonifyAsIs<AfterToJson<T>> extends unknown ? JsonifyAsIs<AfterToJson<T>> : never;

type JsonifyAsIs<T> = JsonValue extends T
  ? IsAny<T> extends true
    ? T
    : JsonValue
  : JsonifyMember<bigint extends T ? WithoutSpareBigint<T> : T>;

/** Generated clients write a 64-bit id as `number | bigint`. Whatever arrives as JSON was the other member. */
type WithoutSpareBigint<T> = [Extract<T, number | string>] extends [never] ? T : Exclude<T, bigint>;

type JsonifyMember<T> = T extends JsonPrimitive
  ? T extends InfiniteNumber
    ? null
    : T
  : T extends Unwritten
    ? never
    : T extends bigint
      ? Violation<'JSON.stringify throws on a bigint', T>
      : T extends readonly unknown[]
        ? JsonifyList<[...T]>
        : T extends SpecialObject
          ? JsonifySpecial<T>
          : JsonifyProperties<T>;

// eslint-disable-next-line no-loss-of-precision -- the only way to write the infinities as types
type InfiniteNumber = 1e999 | -1e999;

/** The built-in objects whose properties are accessors or hidden, so that none of them is written. */
type AccessorsOnly = ReadonlyMap<unknown, unknown> | ReadonlySet<unknown> | RegExp | ArrayBufferLike | DataView;
type WrapperObject = { valueOf(): string | number | boolean };
type TypedArrayLike = ArrayBufferView & { readonly BYTES_PER_ELEMENT: number; readonly [index: number]: unknown };
type SpecialObject = AccessorsOnly | WrapperObject | TypedArrayLike | Error;

// Typed arrays come first, since older standard libraries take them for an `ArrayBuffer`.
type JsonifySpecial<T> = T extends TypedArrayLike
  ? Record<string, Jsonify<T[number]>>
  : T extends AccessorsOnly
    ? OrEmptyObject<JsonifyProperties<Omit<T, InheritedKeys<T, AccessorsOnly>>>>
    : T extends Error
      ? JsonifyProperties<T, keyof Error extends keyof T ? keyof Error : never>
      : JsonifyWrapper<T>;

type InheritedKeys<T, Base> = Base extends unknown ? (T extends Base ? keyof Base : never) : never;

type OrEmptyObject<T> = keyof T extends never ? EmptyObject : T;

/* eslint-disable @typescript-eslint/no-wrapper-object-types -- the wrapper objects are what is being looked for */
type JsonifyWrapper<T> = T extends String
  ? string
  : T extends Number
    ? number
    : T extends Boolean
      ? boolean
      : JsonifyProperties<T>;
/* eslint-enable @typescript-eslint/no-wrapper-object-types */

/** `Doubtful` are keys that may not be enumerable: those of an `Error` are not, until they are assigned anew. */
type JsonifyProperties<T, Doubtful = never> = {
  [K in keyof WrittenKeys<T, Doubtful>]: Jsonify<T[K & keyof T]>;
} & {};

/** The keys of the result with their modifiers: each that may be written, in order, and then each that always is. */
type WrittenKeys<T, Doubtful> = {
  [K in keyof T as true extends IsWritten<T[K]> ? Exclude<K, symbol> : never]?: 0;
} & {
  [K in keyof T as AlwaysWritten<T[K]> extends true ? Exclude<K, symbol | Doubtful> : never]: 0;
};

type AlwaysWritten<T> = false extends IsWritten<T> ? false : true extends IsWritten<T> ? true : false;

type JsonifyItem<T> = false extends IsWritten<T> ? Jsonify<T> | null : Jsonify<T>;

type JsonifyList<T extends unknown[]> = T[number][] extends T
  ? JsonifyItem<T[number]>[]
  : NestsTuplesDeeply<T, 'toJSON'> extends true
    ? JsonifySpelledOut<T, T['length']>
    : { [K in keyof T]: JsonifyItem<T[K]> };

/** A mapped type works out a tuple's items at once, and never ends on a recursive one. A written tuple is lazy. */
type JsonifySpelledOut<T extends unknown[], Length> = Length extends 0
  ? []
  : Length extends 1
    ? [JsonifyItem<T[0]>]
    : Length extends 2
      ? [JsonifyItem<T[0]>, JsonifyItem<T[1]>]
      : Length extends 3
        ? [JsonifyItem<T[0]>, JsonifyItem<T[1]>, JsonifyItem<T[2]>]
        : Length extends 4
          ? [JsonifyItem<T[0]>, JsonifyItem<T[1]>, JsonifyItem<T[2]>, JsonifyItem<T[3]>]
          : JsonifyWithRest<T>;

type JsonifyWithRest<T extends unknown[]> = T extends [infer First, infer Second, ...infer Rest]
  ? [JsonifyItem<First>, JsonifyItem<Second>, ...JsonifyItem<Rest[number]>[]]
  : T extends [infer First, ...infer Rest]
    ? [JsonifyItem<First>, ...JsonifyItem<Rest[number]>[]]
    : JsonifyItem<T[number]>[];
