import type { DataKeys } from '../internal/key/tag-key.js';
import type { IsTop } from '../internal/union/is-top.js';

/**
 * The keys from which a `Value` can be read.
 *
 * @remarks
 * An optional key may give `undefined`, so it counts only if `Value` includes that. For a union, a key counts if it
 * gives a `Value` in every member. While `T` is generic, the compiler cannot tell that `T[Key]` is a `Value`.
 *
 * @typeParam T - The object type.
 * @typeParam Value - The type to read.
 *
 * @example
 * ```ts
 * import type { KeysOfType } from 'type-lattice';
 *
 * type Numeric = KeysOfType<{ level: number; step: 1 | 2; label: string | number; limit?: number }, number>;
 * //=> 'level' | 'step'
 * ```
 *
 * @see {@link KeysAccepting}, for the keys to write to.
 * @category Keys
 */
export type KeysOfType<T, Value> = DataKeys<T> &
  ([T] extends [never] ? never : IsTop<T> extends true ? keyof T : keyof ReadableAs<T, Value>);

// `keyof` a union has the keys that every member has.
type ReadableAs<T, Value> = T extends unknown
  ? { [K in keyof (T & {}) as [(T & {})[K]] extends [Value] ? K : never]: 0 }
  : never;
