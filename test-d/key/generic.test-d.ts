import type {
  KeysOfType,
  KeysOfUnion,
  OptionalKeysOf,
  ReadonlyKeysOf,
  RequiredKeysOf,
  WritableKeysOf,
} from 'type-lattice';

// @ts-expect-error a key of one member is no key of the union
const shared = <Union>(key: KeysOfUnion<Union>): keyof Union => key;
// @ts-expect-error the union may have keys that its bound lacks
const known = <Union extends { a: 1 }>(key: KeysOfUnion<Union>): 'a' => key;
const anyKey = <Union>(key: KeysOfUnion<Union>): PropertyKey => key;

// The compiler must not try `Below` on the bounds, where it would count for ever.
type CountTo<N, Seen extends 0[] = []> = Seen['length'] extends N ? N : CountTo<N, [...Seen, 0]>;
type Below<From, Key> = From extends unknown
  ? Key extends keyof From
    ? From extends unknown[]
      ? CountTo<Key>
      : From[Key]
    : undefined
  : never;
declare function dig<
  From extends object,
  First extends KeysOfUnion<From>,
  Second extends KeysOfUnion<Below<From, First>>,
  Third extends KeysOfUnion<Below<Below<From, First>, Second>>,
>(from: From, first: First, second: Second, third: Third): void;
dig({ a: { b: { c: 1 } } }, 'a', 'b', 'c');
// @ts-expect-error no such key
dig({ a: { b: { c: 1 } } }, 'a', 'b', 'd');

type Row = { readonly id: number; tag?: string };
function list<T extends Row>(
  optional: OptionalKeysOf<T>,
  required: RequiredKeysOf<T>,
  fixed: ReadonlyKeysOf<T>,
  free: WritableKeysOf<T>,
  numeric: KeysOfType<T, number>,
) {
  [optional, required, fixed, free, numeric] satisfies (keyof T)[];
  // @ts-expect-error T may have other keys
  optional satisfies 'tag';
  // @ts-expect-error T may have other keys
  required satisfies 'id';
  // @ts-expect-error T may have other keys
  fixed satisfies 'id';
  // @ts-expect-error T may have other keys
  free satisfies 'tag';
  // @ts-expect-error T may have other keys
  numeric satisfies 'id';
}
