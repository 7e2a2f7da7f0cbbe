/**
 * The keys of an object type that are marked with `?`.
 *
 * @remarks
 * An index signature is not an optional key, and does not hide the properties beside it. A union gives the keys that
 * are optional in any of its members, and a primitive member gives none.
 *
 * @typeParam T - The object type.
 *
 * @example
 * ```ts
 * import type { OptionalKeysOf } from 'type-lattice';
 *
 * type Keys = OptionalKeysOf<{ id: number; note: string | undefined; tag?: string }>;
 * //=> 'tag'
 * ```
 *
 * @see {@link RequiredKeysOf}
 * @category Keys
 */
export type OptionalKeysOf<T> = T extends object
  ? keyof T & keyof { [K in keyof T as [T] extends [Record<K, unknown>] ? never : K]: 0 }
  : never;
