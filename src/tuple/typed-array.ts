/**
 * Any typed array, such as a `Uint8Array` or a `Float64Array`.
 *
 * @remarks
 * `BigInt64Array`, `BigUint64Array` and `Float16Array` are members where the project's `lib` declares them. A `DataView` is
 * not a typed array.
 *
 * @example
 * ```ts
 * import type { TypedArray } from 'type-lattice';
 *
 * declare function checksum(data: TypedArray): number;
 *
 * checksum(new Uint8Array(4));
 * //@ts-expect-error not assignable to parameter of type 'TypedArray'
 * checksum([1, 2]);
 * ```
 *
 * @category Tuples
 */
export type TypedArray =
  | Int8Array
  | Uint8Array
  | Uint8ClampedArray
  | Int16Array
  | Uint16Array
  | Int32Array
  | Uint32Array
  | Float32Array
  | Float64Array
  // To write a name that the `lib` lacks would be an error.
  | (typeof globalThis extends { BigInt64Array: { prototype: infer Instance } } ? Instance : never)
  | (typeof globalThis extends { BigUint64Array: { prototype: infer Instance } } ? Instance : never)
  | (typeof globalThis extends { Float16Array: { prototype: infer Instance } } ? Instance : never);
