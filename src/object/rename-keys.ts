import type { Simplify } from '../basic/simplify.js';
import type { OnceKnown } from '../internal/generic/once-known.js';
import type { NamedKey } from '../internal/key/named-key.js';
import type { KeyName, KeysNamed, Spellings } from '../internal/key/same-key.js';
import type { TagKey } from '../internal/key/tag-key.js';
import type { KeysAccepting } from '../key/keys-accepting.js';
import type { ReadonlyKeysOf } from '../key/readonly-keys-of.js';
import type { RequiredKeysOf } from '../key/required-keys-of.js';
import type { IsAny } from '../predicate/is-any.js';
import type { IsUnion } from '../predicate/is-union.js';
import type { UnionToIntersection } from '../union/union-to-intersection.js';
import type { OmitKeys } from './internal/pick-keys.js';
import type { Writable } from './writable.js';

/**
 * Renames some keys of an object type, and keeps their modifiers.
 *
 * @remarks
 * Keys that end up with one name give one property, which holds any of their values. It is optional if all of them are,
 * and `readonly` if any is. A union of new names gives a property for each.
 *
 * An entry is ignored if `T` has no such property, or if its new name is no literal. Each member of a union is changed
 * on its own. Call signatures are dropped, and an array is treated as an object.
 *
 * @typeParam T - The object type.
 * @typeParam Names - The new name of each key, under its old name.
 *
 * @example
 * ```ts
 * import type { RenameKeys } from 'type-lattice';
 *
 * type User = RenameKeys<{ readonly _id: string; mail?: string; age: number }, { _id: 'id'; mail: 'email' }>;
 * //=> { readonly id: string; email?: string; age: number }
 * ```
 *
 * @category Objects
 */
// The first test always holds. It waits while an argument is generic, so a declaration file gets this name.
export type RenameKeys<T extends object, Names extends object & { [_ in keyof Names]: PropertyKey }> =
  OnceKnown<T> extends OnceKnown<Names[keyof Names]>
    ? T extends unknown
      ? Names extends unknown
        ? IsAny<T> extends true
          ? T
          : RenameMember<T, Names, Clashes<Origins<T, Names>>>
        : never
      : never
    : never;

type RenameMember<T, Names, Clashing> = [Clashing] extends [never]
  ? Renamed<T, Names>
  : Simplify<OmitKeys<Renamed<T, Names>, Clashing> & UnionToIntersection<Joined<T, Origins<T, Names>, Clashing>>>;

type Renamed<T, Names> = { [K in keyof T as NewName<K, Names>]: T[K] } & {};

type NewName<Key extends PropertyKey, Names> =
  Key extends Spellings<keyof Names>
    ? [Exclude<NamedKey<Key>, TagKey>] extends [never]
      ? Key
      : LiteralOr<Names[KeysNamed<Names, Key> & keyof Names], Key>
    : Key;

type LiteralOr<Given, Fallback> = [Literals<Given>] extends [never] ? Fallback : Literals<Given>;

type Literals<Given> = unknown extends Given ? never : Given extends PropertyKey ? NamedKey<Given> : never;

/** The old keys under each new name. Where names coincide, the compiler makes `K` the union of their keys. */
type Origins<T, Names> = { [K in keyof T as NamedKey<K> extends never ? never : KeyName<NewName<K, Names>>]-?: K };

type Clashes<From, Name extends keyof From = keyof From> = Name extends unknown
  ? IsUnion<From[Name]> extends true
    ? Name
    : never
  : never;

/** The compiler would give a shared name the modifiers of the first key alone. */
type Joined<T, From, Name> = Name extends keyof From ? OneProperty<Pick<T, From[Name] & keyof T>, Name> : never;

type OneProperty<Parts, Name extends PropertyKey> = [ReadonlyKeysOf<Parts>] extends [never]
  ? WritableProperty<Parts, Name>
  : Readonly<WritableProperty<Parts, Name>>;

type WritableProperty<Parts, Name extends PropertyKey> = [RequiredKeysOf<Parts>] extends [never]
  ? { [_ in Name]?: Required<Parts>[keyof Parts] }
  : {
      [_ in Name]:
        | Required<Parts>[keyof Parts]
        | ([KeysAccepting<Writable<Parts>, undefined>] extends [never] ? never : undefined);
    };
