import type { Simplify } from '../basic/simplify.js';
import type { OnceKnown } from '../internal/generic/once-known.js';
import type { UnlessGeneric } from '../internal/generic/unless-generic.js';
import type { AnySpelling } from '../internal/key/same-key.js';
import type { TagsFor, Untagged } from '../internal/key/tag-key.js';
import type { IsAny } from '../predicate/is-any.js';
import type { IsNever } from '../predicate/is-never.js';
import type { EveryKey, OmitKeys, PickKeys } from './internal/pick-keys.js';

/**
 * Removes `readonly`, one level deep: the opposite of `Readonly`.
 *
 * @remarks
 * A readonly array, tuple, `ReadonlyMap` or `ReadonlySet` becomes its writable form whatever the keys, and keeps any
 * members of its own. Each member of a union is changed on its own. Call signatures are dropped.
 *
 * Without `Keys`, generic code treats the result as a `T` whose properties can be written, unless the bound of `T` is a
 * collection. Hole: it does so even if a caller's `T` turns out to be one.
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
// The look-up gives `exact`. The last member is `never`, and is there for `T` to be inferred.
export type Writable<T, Keys extends AnySpelling<keyof T> = EveryKey> =
  | { exact: WritableEach<T, Keys>; generic: WithoutReadonly<T> }[View<T, Keys>]
  | (T extends unknown ? never : T & UnlessGeneric<T>);

/** `'exact'`, which generic code takes for `'generic'` where every key of an ordinary object is to change. */
type View<T, Keys> = OnceKnown<T> & 'exact' extends infer Name extends UnlessGeneric<T>
  ? Name
  : unknown extends Keys
    ? GenericView<T>
    : 'exact';

type GenericView<T> = T extends unknown ? (IsNever<Extract<T, Collection>> extends true ? 'generic' : 'exact') : never;

type Collection = readonly unknown[] | ReadonlyMap<unknown, unknown> | ReadonlySet<unknown>;

type WritableEach<T, Keys extends PropertyKey> = T extends { readonly '~tags': unknown }
  ? IsAny<T> extends true
    ? T
    : WritableMember<Untagged<T>, Keys> & TagsFor<T, T>
  : WritableMember<T, Keys>;

type WritableMember<T, Keys extends PropertyKey> = T extends Collection
  ? WithWritableExtras<WritableCollection<T>, T>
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
type WithWritableExtras<Base, T> = keyof T extends keyof Base ? Base : Base & WithoutReadonly<OmitKeys<T, keyof Base>>;
