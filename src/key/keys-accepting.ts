import type { DataKeys } from '../internal/key/tag-key.js';
import type { IsTop } from '../internal/union/is-top.js';
import type { IsReadonlyKey } from './internal/is-readonly-key.js';

/**
 * The keys to which any `Value` can be written.
 *
 * @remarks
 * A `readonly` key does not count. An optional key accepts `undefined` just where the compiler lets you write it: not
 * under `exactOptionalPropertyTypes`. For a union, a key counts if it accepts the value in every member.
 *
 * Hole: an index signature's `string` cannot leave out a narrower key that is declared beside it.
 *
 * @typeParam T - The object type.
 * @typeParam Value - The type to write.
 *
 * @example
 * ```ts
 * import type { KeysAccepting } from 'type-lattice';
 *
 * type Numeric = KeysAccepting<{ level: number; step: 1 | 2; label: string | number; readonly id: number }, number>;
 * //=> 'level' | 'label'
 * ```
 *
 * @see {@link KeysOfType}, for the keys to read from.
 * @category Keys
 */
export type KeysAccepting<T, Value> = DataKeys<T> &
  ([T] extends [never] ? never : IsTop<T> extends true ? keyof T : keyof WritableWith<T, Value>);

type WritableWith<T, Value> = T extends object
  ? { [K in keyof T as Accepts<T, K, Value> extends true ? K : never]: 0 }
  : {};

type Accepts<T, Key extends keyof T, Value> =
  IsReadonlyKey<T, Key> extends true ? false : { [_ in Key & PropertyKey]: Value } extends Pick<T, Key> ? true : false;
