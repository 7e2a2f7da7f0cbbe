// An empty object satisfies every index signature, and no property of type `never`, not even one that it inherits.

/**
 * An object type without its index signatures: only the properties that it spells out.
 *
 * @remarks
 * Each member of a union is changed on its own, and a primitive stays as it is. An array is treated as an object.
 *
 * @typeParam T - The object type.
 *
 * @example
 * ```ts
 * import type { OmitIndexSignature } from 'type-lattice';
 *
 * type Known = OmitIndexSignature<{ [header: string]: unknown; readonly host: string; etag?: string }>;
 * //=> { readonly host: string; etag?: string }
 * ```
 *
 * @see {@link PickIndexSignature}
 * @category Objects
 */
export type OmitIndexSignature<T> = { [K in keyof T as {} extends Record<K, never> ? never : K]: T[K] } & {};

/**
 * The index signatures of an object type, without the properties that it spells out.
 *
 * @remarks
 * Each member of a union is changed on its own, and a primitive stays as it is. An array is treated as an object.
 *
 * @typeParam T - The object type.
 *
 * @example
 * ```ts
 * import type { PickIndexSignature } from 'type-lattice';
 *
 * type Others = PickIndexSignature<{ [header: string]: unknown; host: string }>;
 * //=> { [header: string]: unknown }
 * ```
 *
 * @see {@link OmitIndexSignature}
 * @category Objects
 */
export type PickIndexSignature<T> = { [K in keyof T as {} extends Record<K, never> ? K : never]: T[K] } & {};
