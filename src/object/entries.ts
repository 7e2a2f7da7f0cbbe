import type { Primitive } from '../basic/primitive.js';
import type { UnlessGeneric } from '../internal/generic/unless-generic.js';
import type { DataKeys } from '../internal/key/tag-key.js';
import type { IsAny } from '../predicate/is-any.js';

/**
 * The array of key and value pairs that a map, a set, an array or an object holds.
 *
 * @remarks
 * For an object, any key is paired with any value, and the keys are the declared ones: `Object.entries` may return
 * more, and turns numbers into strings. Each member of a union gives its own array, and a primitive gives `never`.
 *
 * A tag is no entry. In generic code an object gives `[keyof T, T[keyof T]]` pairs.
 *
 * @typeParam T - The collection or object type.
 *
 * @example
 * ```ts
 * import type { Entries } from 'type-lattice';
 *
 * type OfObject = Entries<{ id: number; name: string }>;
 * //=> ['id' | 'name', number | string][]
 * type OfMap = Entries<ReadonlyMap<string, Date>>;
 * //=> [string, Date][]
 * type OfArray = Entries<string[]>;
 * //=> [number, string][]
 * ```
 *
 * @category Objects
 */
// The test also waits while `T` is generic, so a declaration file gets this name.
export type Entries<T> = unknown extends T ? ListsOfAnyEntries<T, T> : ListsOfEntries<T, T>;

/**
 * One key and value pair of a map, a set, an array or an object: an element of {@link Entries}.
 *
 * @remarks
 * Each member of a union gives its own pair, and a primitive gives `never`.
 *
 * @typeParam T - The collection or object type.
 *
 * @example
 * ```ts
 * import type { Entry } from 'type-lattice';
 *
 * type OfObject = Entry<{ id: number; name: string }>;
 * //=> ['id' | 'name', number | string]
 * type OfSet = Entry<Set<Date>>;
 * //=> [Date, Date]
 * ```
 *
 * @category Objects
 */
export type Entry<T> = unknown extends T ? EntryOfAny<T, T> : EntryOfEach<T, T>;

/** It spares a plain object the comparison with a list, a map and a set. */
type MaybeNotPlain = Primitive | { length: number } | { size: number };

// Generic code reads a result with the bound in place of `Member`. `Whole` stays, for the keys that the bound lacks.
type ListsOfEntries<Member, Whole> = Member extends MaybeNotPlain
  ? ListsOfAnyEntries<Member, Whole>
  : Member extends object
    ? EntryAt<Member, DataKeys<Member>, Whole>[]
    : never;

type ListsOfAnyEntries<Member, Whole> = Member extends object
  ? [EntryOfAny<Member, Whole>] extends [never]
    ? never
    : EntryOfAny<Member, Whole>[]
  : never;

type EntryOfEach<Member, Whole> = Member extends MaybeNotPlain
  ? EntryOfAny<Member, Whole>
  : Member extends object
    ? EntryAt<Member, DataKeys<Member>, Whole>
    : never;

type EntryOfAny<Member, Whole> = Member extends object
  ? IsAny<Member> extends true
    ? [Member, Member]
    : [Member] extends [Primitive]
      ? never
      : Member extends readonly unknown[]
        ? [number, Member[number]]
        : Member extends ReadonlyMap<infer Key, infer Value>
          ? [Key, Value]
          : Member extends ReadonlySet<infer Item>
            ? [Item, Item]
            : EntryAt<Member, DataKeys<Member>, Whole>
  : never;

type EntryAt<Member, Keys extends keyof Member, Whole> = [Keys, Member[Keys]] extends infer Pair extends
  UnlessGeneric<Whole>
  ? Pair
  : [keyof Whole, Whole[keyof Whole]];
