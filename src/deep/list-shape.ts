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

/** Whether tuples lie directly within each other more than six deep, as they do without end in a recursive tuple. */
export type NestsTuplesDeeply<T> = { [K in keyof T]: TuplesBelow<T[K], [0, 0, 0, 0, 0]> } extends readonly undefined[]
  ? false
  : true;

// An element that is a type parameter is read with `Element` as `unknown`, so the test above need not wait for it.
type TuplesBelow<T, Levels> = T extends infer Element
  ? unknown extends Element
    ? never
    : Element extends AnyList
      ? IsBareTuple<Element> extends true
        ? TuplesBelowTuple<Element, Levels>
        : never
      : never
  : never;

type TuplesBelowTuple<T extends AnyList, Levels> = Levels extends [0, ...infer Remaining]
  ? { [K in keyof T]: TuplesBelow<T[K], Remaining> }[number]
  : T;
