import type { AnySpelling, Spellings } from '../internal/key/same-key.js';
import type { OmitEachKey } from './internal/pick-keys.js';

/**
 * An object type without some of its keys: an `Omit` that refuses a key which does not exist.
 *
 * @remarks
 * Unlike `Omit`, it keeps the properties beside an index signature, and each member of a union keeps its own keys. Like
 * `Omit`, it drops call signatures and treats an array as an object.
 *
 * @typeParam T - The object type.
 * @typeParam Keys - The keys to remove. Every member of a union must have them.
 * @typeParam Options - With `{ requireExactProps: true }`, a value that still has a removed key is refused, even when it
 * is not a fresh literal.
 *
 * @example
 * ```ts
 * import type { Except } from 'type-lattice';
 *
 * type User = { readonly id: number; name?: string; password: string };
 *
 * type Profile = Except<User, 'password'>;
 * //=> { readonly id: number; name?: string }
 *
 * declare const user: User;
 * //@ts-expect-error Types of property 'password' are incompatible
 * const profile: Except<User, 'password', { requireExactProps: true }> = user;
 * ```
 *
 * @see {@link DistributedOmit}
 * @category Objects
 */
export type Except<
  T,
  Keys extends AnySpelling<keyof T>,
  Options extends { requireExactProps?: boolean } = { requireExactProps: false },
> = OmitEachKey<T, Spellings<Keys>> & (Options extends { requireExactProps: true } ? { [_ in Keys]?: never } : unknown);
