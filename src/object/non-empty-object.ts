import type { HasRequiredKeys } from '../key/has-keys.js';
import type { RequireAtLeastOne } from './require-keys.js';

/**
 * An object type whose values have at least one key.
 *
 * @remarks
 * A type with a required key stays as it is, and any other becomes {@link RequireAtLeastOne} of its keys. Each member
 * of a union is changed on its own. No type means "a dictionary with some key", so one with no named key gives a
 * `Violation`.
 *
 * @typeParam T - The object type.
 *
 * @example
 * ```ts
 * import type { NonEmptyObject } from 'type-lattice';
 *
 * type Patch = NonEmptyObject<{ name?: string; email?: string }>;
 *
 * const rename: Patch = { name: 'Ada' };
 * //@ts-expect-error is not assignable
 * const nothing: Patch = {};
 * ```
 *
 * @category Objects
 */
export type NonEmptyObject<T extends object> = T extends unknown
  ? HasRequiredKeys<T> extends true
    ? T
    : RequireAtLeastOne<T>
  : never;
