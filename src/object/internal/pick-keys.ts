/**
 * `true` is assignable to this just when every key names one property, since a primitive satisfies no index signature.
 * `valueOf` gives the two a property in common, which a type of optional properties demands.
 *
 * `keyof` hides the properties that an index signature covers. Only a mapped type over `keyof T` with an `as` clause
 * visits them, at several times the cost, so it is used only where this test fails.
 */
export type IfAllNamed<Keys extends PropertyKey> = { [_ in Keys | 'valueOf']?: unknown };

/** A default for a parameter of keys. Unlike `keyof T`, it covers the keys that only some members of a union have. */
// eslint-disable-next-line @typescript-eslint/no-explicit-any -- nothing else both extends `keyof T` and exceeds it
export type EveryKey = any;

/** `Pick`, except that the key of an index signature also picks the properties that it covers. */
export type PickKeys<T, Keys extends keyof T> =
  true extends IfAllNamed<Keys> ? PickNamed<T, Keys> : { [K in keyof T as K extends Keys ? K : never]: T[K] } & {};

/** `Omit` for one member of a union, except that it keeps the properties beside an index signature. */
export type OmitKeys<T, Keys> =
  true extends IfAllNamed<keyof T> ? PickNamed<T, Exclude<keyof T, Keys>> : OmitEachKey<T, Keys>;

/** {@link OmitKeys}, key by key. It works on each member of a union, and shows its properties to generic code. */
export type OmitEachKey<T, Keys> = { [K in keyof T as K extends Keys ? never : K]: T[K] } & {};

/** `Pick`, printed as its members. */
export type PickNamed<T, Keys extends keyof T> = { [K in Keys]: T[K] } & {};
