import type { IsAny } from '../predicate/is-any.js';
import type { NamedKey } from '../internal/key/named-key.js';

/**
 * The keys that a value of an object type must have.
 *
 * @remarks
 * A property that may hold `undefined` is still required. An index signature requires no key, so only the properties
 * beside it count. A union gives the keys that any of its members requires, and a primitive member gives none. `any`
 * gives every key.
 *
 * @typeParam T - The object type.
 *
 * @example
 * ```ts
 * import type { RequiredKeysOf } from 'type-lattice';
 *
 * type Keys = RequiredKeysOf<{ id: number; note: string | undefined; tag?: string }>;
 * //=> 'id' | 'note'
 * type BesideIndex = RequiredKeysOf<{ [header: string]: string; host: string }>;
 * //=> 'host'
 * ```
 *
 * @see {@link OptionalKeysOf}
 * @category Keys
 */
export type RequiredKeysOf<T> = T extends object
  ? keyof T &
      (IsAny<T> extends true
        ? unknown
        : keyof { [K in keyof T as T extends Record<K, unknown> ? NamedKey<K> : never]: 0 })
  : never;
