import type { Simplify } from '../basic/simplify.js';
import type { EveryKey, OmitKeys, PickKeys } from './internal/pick-keys.js';

/**
 * Removes `readonly`, one level deep: the opposite of `Readonly`.
 *
 * @remarks
 * A readonly array, tuple, `ReadonlyMap` or `ReadonlySet` becomes its writable form whatever the keys, and keeps any
 * members of its own. Each member of a union is changed on its own. Call signatures are dropped.
 *
 * @typeParam T - The type to change.
 * @typeParam Keys - The keys to change: by default all, in every member of a union.
 *
 * @example
 * ```ts
 * import type { Writable } from 'type-lattice';
 *
 * type Settings = { readonly theme: string; readonly sizes: readonly number[] };
 *
 * type Draft = Writable<Settings>;
 * //=> { theme: string; sizes: readonly number[] }
 * type Themed = Writable<Settings, 'theme'>;
 * //=> { readonly sizes: readonly number[]; theme: string }
 * type Pair = Writable<readonly [string, number]>;
 * //=> [string, number]
 * ```
 *
 * @see {@link SetReadonly}
 * @category Objects
 */
export type Writable<T, Keys extends keyof T = EveryKey> = T extends
  readonly unknown[] | ReadonlyMap<unknown, unknown> | ReadonlySet<unknown>
  ? unknown extends T
    ? T
    : WithWritableExtras<WritableCollection<T>, T>
  : keyof T extends Keys
    ? WithoutReadonly<T>
    : Simplify<OmitKeys<T, Keys> & WithoutReadonly<PickKeys<T, Keys>>>;

type WithoutReadonly<T> = { -readonly [K in keyof T]: T[K] } & {};

type WritableCollection<T> = T extends readonly unknown[]
  ? [...T]
  : T extends ReadonlyMap<infer Key, infer Value>
    ? Map<Key, Value>
    : T extends ReadonlySet<infer Item>
      ? Set<Item>
      : never;

/** Adds what a subclass or a brand has beyond the collection. */
type WithWritableExtras<Collection, T> = keyof T extends keyof Collection
  ? Collection
  : Collection & WithoutReadonly<OmitKeys<T, keyof Collection>>;
