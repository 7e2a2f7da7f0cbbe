import type { IsAny } from '../predicate/is-any.js';
import type { IsReadonlyKey } from './internal/is-readonly-key.js';

/**
 * The keys of an object type that can be assigned to.
 *
 * @remarks
 * A writable index signature gives its key type, which may cover a `readonly` property beside it: no type means "every
 * string but one". A union gives the keys that are writable in any of its members, and a primitive member gives none.
 * `any` gives every key.
 *
 * @typeParam T - The object type.
 *
 * @example
 * ```ts
 * import type { WritableKeysOf } from 'type-lattice';
 *
 * type Keys = WritableKeysOf<{ readonly id: number; name: string }>;
 * //=> 'name'
 * ```
 *
 * @see {@link ReadonlyKeysOf}
 * @category Keys
 */
export type WritableKeysOf<T> = T extends object
  ? keyof T &
      (IsAny<T> extends true ? unknown : keyof { [K in keyof T as IsReadonlyKey<T, K> extends true ? never : K]: 0 })
  : never;
