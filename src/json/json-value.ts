/**
 * A JSON value that is not an array or an object.
 *
 * @example
 * ```ts
 * import type { JsonPrimitive } from 'type-lattice';
 *
 * const cells: JsonPrimitive[] = ['a', 1, true, null];
 * //@ts-expect-error Type 'undefined' is not assignable to type 'string | number | boolean | null'
 * const missing: JsonPrimitive = undefined;
 * ```
 *
 * @see {@link JsonValue}
 * @category JSON
 */
// The look-up keeps this alias's name out of declaration files.
export type JsonPrimitive = { union: string | number | boolean | null }['union'];

/**
 * A JSON array, readonly or not.
 *
 * @example
 * ```ts
 * import type { JsonArray } from 'type-lattice';
 *
 * const row: JsonArray = [1, 'a', [null], { b: true }] as const;
 * ```
 *
 * @see {@link JsonValue}
 * @category JSON
 */
export type JsonArray = JsonValue[] | readonly JsonValue[];

/**
 * A JSON object.
 *
 * @remarks
 * Optional properties fit, and required ones that may be `undefined` do not. Intersect it with an object type to name
 * the properties you know.
 *
 * @example
 * ```ts
 * import type { JsonObject } from 'type-lattice';
 *
 * type Manifest = JsonObject & { name: string };
 *
 * const manifest: Manifest = { name: 'app', private: true, files: ['dist'] };
 * ```
 *
 * @see {@link JsonValue}
 * @category JSON
 */
export type JsonObject = { [_ in string]: JsonValue };

/**
 * Any value that JSON can hold.
 *
 * @remarks
 * An interface or a class is not assignable to it, since the compiler gives those no implicit index signature:
 * `Jsonify` makes a type that is. `NaN`, the infinities and cycles cannot be ruled out by a type.
 *
 * @example
 * ```ts
 * import type { JsonValue } from 'type-lattice';
 *
 * const settings: JsonValue = { retries: 3, hosts: ['a', 'b'], proxy: null };
 * //@ts-expect-error Type 'Date' is not assignable to type 'JsonValue'
 * const started: JsonValue = new Date();
 * ```
 *
 * @see {@link Jsonify}
 * @category JSON
 */
export type JsonValue = JsonPrimitive | JsonObject | JsonArray;
