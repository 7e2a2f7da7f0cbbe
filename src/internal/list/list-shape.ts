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

/**
 * Whether tuples lie directly within each other more than six deep, as they do without end in a recursive tuple. An
 * element that has a method named `Via` also counts as that method's result.
 */
export type NestsTuplesDeeply<T, Via = never> =
  TuplesBelowEach<T, [0, 0, 0, 0, 0], Via> extends readonly undefined[] ? false : true;

type TuplesBelowEach<T, Levels, Via> = { [K in keyof T]: TuplesBelow<T[K], Levels, Via> };

// An element that is a type parameter is read with `Element` as `unknown`, so the test above need not wait for it.
type TuplesBelow<T, Levels, Via> = T extends infer Element
  ? unknown extends Element
    ? never
    : TuplesFrom<Element | ResultOfMethod<Element[Via & keyof Element]>, Levels, Via>
  : never;

type ResultOfMethod<Method> = Method extends (...args: never) => infer Result
  ? unknown extends Result
    ? never
    : Result
  : never;

type TuplesFrom<T, Levels, Via> = T extends AnyList
  ? IsBareArray<[...T]> extends true
    ? never
    : Levels extends [0, ...infer Remaining]
      ? TuplesBelowEach<[...T], Remaining, Via>[number]
      : T
  : never;
