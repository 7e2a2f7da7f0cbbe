import type { Primitive } from '../basic/primitive.js';
import type { UnlessGeneric } from '../internal/generic/unless-generic.js';
import type { DataKeys } from '../internal/key/tag-key.js';
import type { Blanked, IfBlanksTell } from './internal/blanked.js';

/**
 * The keys of an object type that are marked with `?`.
 *
 * @remarks
 * An index signature is not an optional key, and does not hide the properties beside it. A union gives the keys that
 * are optional in any of its members, and a primitive member gives none.
 *
 * Hole: generic code may index a `T` with these keys, which is wrong if `T` turns out to be a union.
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
export type OptionalKeysOf<T> = OptionalInEach<T> extends infer Keys extends UnlessGeneric<T> ? Keys : keyof T;

// The `& {}` makes a hover list the keys where all are optional.
type OptionalInEach<T> = T extends object
  ? T extends Primitive
    ? never
    : true extends IfBlanksTell<T>
      ? OptionalAmong<Blanked<T>, DataKeys<T>> & {}
      : DataKeys<T> & keyof { [K in keyof T as [T] extends [Record<K, unknown>] ? never : K]: 0 }
  : never;

type OptionalAmong<Blanks, Key extends keyof Blanks> = Key extends unknown
  ? Blanks[Key] extends 0
    ? never
    : Blanks[Key] extends 0 | undefined
      ? Key
      : never
  : never;
