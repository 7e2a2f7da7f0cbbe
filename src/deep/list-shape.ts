export type AnyList = readonly unknown[];

/** The keys of every array. */
type ArrayKey = keyof unknown[];

/** The keys that an array or a tuple can have. */
export type ListKey = ArrayKey | `${number}`;

/** Whether a list has no fixed position and no member of its own. */
export type IsBareArray<T> = keyof T extends ArrayKey
  ? T extends readonly [] | readonly [...unknown[], unknown]
    ? false
    : true
  : false;

/** Whether a list is a tuple and nothing more, so that a mapped type over it gives a tuple. */
export type IsBareTuple<T extends AnyList> =
  IsBareArray<T> extends true ? false : keyof T extends ListKey ? ([...T] extends T ? true : false) : false;

/** Whether tuples lie directly within tuples more than six deep, as they do without end in a recursive tuple. */
export type NestsTuplesDeeply<T> = [ThirdTuples<ThirdTuples<T>>] extends [never] ? false : true;

type ThirdTuples<T> = InnerTuples<InnerTuples<InnerTuples<T>>>;

// Element by element, since an `unknown` would hide the other members of `T[number]`.
type InnerTuples<T> = T extends AnyList ? NonNullable<{ [K in keyof T]: OnlyTuples<T[K]> }[number]> : never;

type OnlyTuples<T> = unknown extends T ? never : T extends AnyList ? (IsBareTuple<T> extends true ? T : never) : never;
