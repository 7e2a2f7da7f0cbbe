import type { Primitive } from '../basic/primitive.js';
import type { Violation } from '../basic/violation.js';
import type { BareView, BlobMembers, DomNodeMembers, FileListMembers } from '../internal/deep/platform-leaf.js';
import type { ReadAs } from '../internal/generic/read-as.js';
import type { TagKey } from '../internal/key/tag-key.js';
import type { AnyList, ListKey, NestsTuplesDeeply } from '../internal/list/list-shape.js';
import type { PlainList } from '../internal/list/plain-list.js';
import type { IsSameType } from '../internal/union/is-same-type.js';
import type { ReadonlyKeysOf } from '../key/readonly-keys-of.js';
import type { EmptyObject } from '../object/empty-object.js';
import type { IsAny } from '../predicate/is-any.js';
import type { GlobalInstance } from './internal/global-instance.js';
import type {
  ErrorKeys,
  HostClass,
  HostObject,
  InheritedKeys,
  LanguageObject,
  MaybeBuiltIn,
} from './internal/hidden-keys.js';
import type { AfterToJson, IsWritten, Unwritten } from './internal/to-json.js';
import type { JsonPrimitive, JsonValue } from './json-value.js';

/**
 * The type of `JSON.parse(JSON.stringify(value))` for a value of type `T`.
 *
 * @remarks
 * `toJSON` is applied, so a `Date` becomes a `string`. `undefined`, functions and symbols are left out of an object,
 * become `null` in an array, and give `never` on their own. A property that only may hold one becomes optional. A
 * `Map`, a `Set` or a `RegExp` becomes an empty object, and `unknown` becomes {@link JsonValue}. A `bigint` makes
 * `JSON.stringify` throw: it becomes a {@link Violation}, unless a number or a string is offered in its place.
 *
 * The fields of a `Blob`, a `Request`, a DOM node and other objects of the platform are accessors, and are not written.
 * Nor are tags. A key that only keeps the members of a union apart stays, as `key?: never`.
 *
 * In generic code the result is a `JsonValue`, and has the converted properties of `T`'s constraint.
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
export type Jsonify<T> =
  JsonifyAsIs<AfterToJson<T>> extends unknown
    ? ReadAs<T, JsonifyAsIs<AfterToJson<T>>, { type: JsonValue & OfConstraint<T> }>
    : never;

/** Generic code reads a distributive type as its result for the constraint. Without one, the `infer` shows nothing. */
type OfConstraint<T> = T extends unknown
  ? [JsonifyAsIs<AfterToJson<T>>] extends [infer Result]
    ? Result
    : never
  : never;

type JsonifyAsIs<T> = JsonValue extends T
  ? IsAny<T> extends true
    ? T
    : JsonValue
  : JsonifyMember<bigint extends T ? WithoutSpareBigint<T> : T, T>;

/** Generated clients write a 64-bit id as `number | bigint`. Whatever arrives as JSON was the other member. */
type WithoutSpareBigint<T> = [Extract<T, number | string>] extends [never] ? T : Exclude<T, bigint>;

type JsonifyMember<T, Union> = T extends JsonPrimitive
  ? T extends InfiniteNumber
    ? null
    : T
  : T extends Unwritten
    ? never
    : T extends bigint
      ? Violation<'JSON.stringify throws on a bigint', T>
      : T extends readonly unknown[]
        ? JsonifyList<Elements<T>>
        : T extends MaybeBuiltIn
          ? JsonifyBuiltIn<T, Union>
          : JsonifyProperties<T, never, AbsentKeys<T, Union>>;

// eslint-disable-next-line no-loss-of-precision -- the only way to write the infinities as types
type InfiniteNumber = 1e999 | -1e999;

/** The keys that only the other objects of a union have. They tell the members apart, and stay absent. */
type AbsentKeys<T, Union> = IsSameType<Extract<Union, object>, T> extends true ? never : Placeholders<T, keyof T>;

type Placeholders<T, Key extends keyof T> = Key extends string | number
  ? [T[Key]] extends [undefined]
    ? IsAny<T[Key]> extends true
      ? never
      : Key
    : never
  : never;

type TypedArrayLike = ArrayBufferView & { readonly BYTES_PER_ELEMENT: number; readonly [index: number]: unknown };

// Typed arrays come first, since older standard libraries take them for an `ArrayBuffer`.
type JsonifyBuiltIn<T, Union> = T extends TypedArrayLike | FileListMembers
  ? Record<string, Jsonify<T[number]>>
  : T extends DomNodeMembers | BareView<T>
    ? EmptyObject
    : T extends HostObject
      ? JsonifyAdded<Omit<T, InheritedKeys<T, GlobalInstance<HostClass> | BlobMembers> | TagKey>, ReadonlyKeysOf<T>>
      : T extends LanguageObject
        ? JsonifyAdded<Omit<T, InheritedKeys<T, LanguageObject> | TagKey>, never>
        : T extends { valueOf(): Primitive }
          ? JsonifyWrapper<T, ReturnType<T['valueOf']>, Union>
          : JsonifyData<T, Union>;

/** What a subclass adds. In a host's own subclasses, such as `MouseEvent`, a `readonly` field is an accessor too. */
type JsonifyAdded<Added, Doubtful> = keyof JsonifyProperties<Added, Doubtful> extends never
  ? EmptyObject
  : JsonifyProperties<Added, Doubtful>;

/* eslint-disable @typescript-eslint/no-wrapper-object-types -- the wrapper objects are what is being looked for */
type JsonifyWrapper<T, Value, Union> = T extends String
  ? string
  : T extends Number
    ? number
    : [Value, keyof T] extends [boolean, keyof Boolean | TagKey]
      ? boolean
      : T extends { [Symbol.toStringTag]: string }
        ? Value extends bigint
          ? Violation<'JSON.stringify throws on a bigint', T>
          : Value extends symbol
            ? EmptyObject
            : JsonifyData<T, Union>
        : JsonifyData<T, Union>;
/* eslint-enable @typescript-eslint/no-wrapper-object-types */

// A mapped type would give `object` back as it is.
type JsonifyData<T, Union> = JsonifyProperties<
  TagKey extends keyof T ? { [K in keyof T as Exclude<K, TagKey>]: T[K] } : keyof T extends never ? {} : T,
  T extends Error ? ErrorKeys<T> : never,
  AbsentKeys<T, Union>
>;

/** `Doubtful` are keys that may not be enumerable. */
type JsonifyProperties<T, Doubtful = never, Absent = never> = JsonifyAt<T & {}, WrittenKeys<T, Doubtful, Absent>>;

// The bound lets any key index `T`. `K & keyof T` would cost a pass over all the keys for each.
// eslint-disable-next-line @typescript-eslint/no-explicit-any -- an interface fits no other index signature
type JsonifyAt<T extends Record<PropertyKey, any>, Keys> = { [K in keyof Keys]: Jsonify<T[K]> } & {};

/** The keys of the result with their modifiers: each that may be written, in order, and then each that always is. */
type WrittenKeys<T, Doubtful, Absent> = {
  [K in keyof T as K extends symbol ? never : Presence<T[K]> extends 'never' ? Extract<K, Absent> : K]?: 0;
} & {
  [K in keyof T as K extends symbol | Doubtful ? never : Presence<T[K]> extends 'always' ? K : never]: 0;
};

type Presence<T> = true extends IsWritten<T> ? (false extends IsWritten<T> ? 'maybe' : 'always') : 'never';

/** A branded tuple is still a tuple. An interface such as `RegExpMatchArray` is an array, whatever positions it names. */
type Elements<T extends AnyList> = keyof T extends ListKey
  ? [...T]
  : TagKey extends keyof T
    ? PlainList<T>
    : number extends T['length']
      ? [...T]
      : PlainList<T>;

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
