import type { Primitive } from '../basic/primitive.js';
import type { UnlessGeneric } from '../internal/generic/unless-generic.js';
import type { DataKeys } from '../internal/key/tag-key.js';
import type { IsReadonlyKey } from './internal/is-readonly-key.js';

/**
 * The keys of an object type that are marked `readonly`, or that have a getter and no setter.
 *
 * @remarks
 * A `readonly` index signature gives its key type, except on TypeScript 5.4, whose mapped types do not see that
 * modifier. A union gives the keys that are `readonly` in any of its members, and a primitive member gives none.
 *
 * Hole: generic code may index a `T` with these keys, which is wrong if `T` turns out to be a union.
 *
 * @typeParam T - The object type.
 *
 * @example
 * ```ts
 * import type { ReadonlyKeysOf } from 'type-lattice';
 *
 * type Keys = ReadonlyKeysOf<{ readonly id: number; name: string }>;
 * //=> 'id'
 * ```
 *
 * @see {@link WritableKeysOf}
 * @category Keys
 */
export type ReadonlyKeysOf<T> = ReadonlyInEach<T> extends infer Keys extends UnlessGeneric<T> ? Keys : keyof T;

type ReadonlyInEach<T> = T extends object
  ? T extends Primitive
    ? never
    : DataKeys<T> & keyof { [K in keyof T as IsReadonlyKey<T, K> extends true ? K : never]: 0 }
  : never;
