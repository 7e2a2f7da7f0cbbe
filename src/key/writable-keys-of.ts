import type { Primitive } from '../basic/primitive.js';
import type { UnlessGeneric } from '../internal/generic/unless-generic.js';
import type { DataKeys } from '../internal/key/tag-key.js';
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
 * Hole: generic code may index a `T` with these keys, which is wrong if `T` turns out to be a union.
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
export type WritableKeysOf<T> = WritableInEach<T> extends infer Keys extends UnlessGeneric<T> ? Keys : keyof T;

type WritableInEach<T> = T extends object
  ? T extends Primitive
    ? never
    : DataKeys<T> &
        (IsAny<T> extends true ? unknown : keyof { [K in keyof T as IsReadonlyKey<T, K> extends true ? never : K]: 0 })
  : never;
