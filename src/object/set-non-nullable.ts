import type { AnySpelling, Spellings } from '../internal/key/same-key.js';
import type { EveryKey } from './internal/pick-keys.js';

/**
 * Removes `null` and `undefined` from some properties of an object type, or some elements of a tuple.
 *
 * @remarks
 * An optional property stays optional. Each member of a union is changed on its own. Call signatures are dropped.
 *
 * @typeParam T - The object or tuple type.
 * @typeParam Keys - The keys to change: by default all, in every member of a union.
 *
 * @example
 * ```ts
 * import type { SetNonNullable } from 'type-lattice';
 *
 * type Verified = SetNonNullable<{ email: string | null; phone: string | null }, 'email'>;
 * //=> { email: string; phone: string | null }
 * ```
 *
 * @see {@link SetRequired}
 * @category Objects
 */
export type SetNonNullable<T, Keys extends AnySpelling<keyof T> = EveryKey> = NonNullableAt<T, Spellings<Keys>>;

type NonNullableAt<T, Keys> = { [K in keyof T]: K extends Keys ? T[K] & {} : T[K] } & {};
