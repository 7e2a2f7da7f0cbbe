import type { IsTop } from '../internal/union/is-top.js';

/**
 * The array of key and value pairs that a map, a set, an array or an object holds.
 *
 * @remarks
 * For an object, any key is paired with any value, and the keys are the declared ones: `Object.entries` may return
 * more, and turns numbers into strings. Each member of a union gives its own array, and a primitive gives `never`.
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
export type Entries<T> = IsTop<T> extends true ? (T extends object ? [T, T][] : never) : EntriesOfMember<T>;

/** The test for `size` spares any other object the comparison with a map and a set. */
type EntriesOfMember<T> = T extends readonly unknown[]
  ? [number, T[number]][]
  : T extends { size: number }
    ? EntriesOfSized<T>
    : T extends object
      ? [keyof T, T[keyof T]][]
      : never;

type EntriesOfSized<T> =
  T extends ReadonlyMap<infer Key, infer Value>
    ? [Key, Value][]
    : T extends ReadonlySet<infer Item>
      ? [Item, Item][]
      : [keyof T, T[keyof T]][];
