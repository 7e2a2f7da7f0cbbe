/**
 * Whether every key names one property. A key of an index signature, such as `string`, does not.
 *
 * `keyof` hides the properties that an index signature covers. Only a mapped type over `keyof T` with an `as` clause
 * visits them, at several times the cost, so it is used only where this is `false`.
 */
export type AreNamedKeys<Keys extends PropertyKey> = NoUsualIndex extends { [_ in Keys]?: unknown } ? true : false;

/** An interface satisfies no index signature that it lacks. An empty one would pass for any type of optional keys. */
interface NoUsualIndex {
  [key: `~unused ${string}`]: never;
}

/** A default for a parameter of keys. Unlike `keyof T`, it covers the keys that only some members of a union have. */
// eslint-disable-next-line @typescript-eslint/no-explicit-any -- nothing else both extends `keyof T` and exceeds it
export type EveryKey = any;

/** `Pick`, except that the key of an index signature also picks the properties that it covers. */
export type PickKeys<T, Keys extends keyof T> =
  AreNamedKeys<Keys> extends true ? PickNamed<T, Keys> : { [K in keyof T as K extends Keys ? K : never]: T[K] } & {};

/** `Omit` for one member of a union, except that it keeps the properties beside an index signature. */
export type OmitKeys<T, Keys> =
  AreNamedKeys<keyof T> extends true ? PickNamed<T, Exclude<keyof T, Keys>> : OmitEachKey<T, Keys>;

/** {@link OmitKeys}, key by key. It works on each member of a union, and shows its properties to generic code. */
export type OmitEachKey<T, Keys> = { [K in keyof T as K extends Keys ? never : K]: T[K] } & {};

type PickNamed<T, Keys extends keyof T> = { [K in Keys]: T[K] } & {};
