import type { Primitive } from '../basic/primitive.js';
import type { UnlessGeneric } from '../internal/generic/unless-generic.js';
import type { NamedKey } from '../internal/key/named-key.js';
import type { DataKeys } from '../internal/key/tag-key.js';
import type { IsAny } from '../predicate/is-any.js';
import type { Blanked, IfBlanksTell } from './internal/blanked.js';

/**
 * The keys that a value of an object type must have.
 *
 * @remarks
 * A property that may hold `undefined` is still required. An index signature requires no key, so only the properties
 * beside it count. A union gives the keys that any of its members requires, and a primitive member gives none. `any`
 * gives every key.
 *
 * Hole: generic code may index a `T` with these keys, which is wrong if `T` turns out to be a union.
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
export type RequiredKeysOf<T> = RequiredInEach<T> extends infer Keys extends UnlessGeneric<T> ? Keys : keyof T;

// The `& {}` makes a hover list the keys where all are required.
type RequiredInEach<T> = T extends object
  ? T extends Primitive
    ? never
    : true extends IfBlanksTell<T>
      ? RequiredAmong<Blanked<T>, DataKeys<T>> & {}
      : DataKeys<T> &
          (IsAny<T> extends true
            ? unknown
            : keyof { [K in keyof T as T extends Record<K, unknown> ? NamedKey<K> : never]: 0 })
  : never;

type RequiredAmong<Blanks, Key extends keyof Blanks> = Key extends unknown
  ? Blanks[Key] extends 0
    ? Key
    : never
  : never;
