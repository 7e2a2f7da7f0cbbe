import type { IfAllNamed } from '../../internal/key/if-all-named.js';
import type { KeysNamed, Spellings } from '../../internal/key/same-key.js';

/** A default for a parameter of keys. Unlike `keyof T`, it covers the keys that only some members of a union have. */
// eslint-disable-next-line @typescript-eslint/no-explicit-any -- nothing else both extends `keyof T` and exceeds it
export type EveryKey = any;

/** `Pick` by any spelling. The key of an index signature also picks the properties that it covers. */
export type PickKeys<T, Keys extends PropertyKey> =
  true extends IfAllNamed<Keys>
    ? PickNamed<T, OwnSpelling<T, Keys>>
    : { [K in keyof T as K extends Spellings<Keys> ? K : never]: T[K] } & {};

/** {@link KeysNamed}, in one step where `T` has every key, written as it is here. */
export type OwnSpelling<T, Keys> = keyof T & (Spellings<Keys> extends keyof T & Keys ? Keys : KeysNamed<T, Keys>);

/** `Omit` for one member of a union, by any spelling. It keeps the properties beside an index signature. */
export type OmitKeys<T, Keys> =
  true extends IfAllNamed<keyof T> ? PickNamed<T, Exclude<keyof T, Spellings<Keys>>> : OmitEachKey<T, Spellings<Keys>>;

/** `Omit`, key by key. It works on each member of a union, and shows its properties to generic code. */
export type OmitEachKey<T, Spelled> = { [K in keyof T as K extends Spelled ? never : K]: T[K] } & {};

/** `Pick`, printed as its members. */
export type PickNamed<T, Keys extends keyof T> = { [K in Keys]: T[K] } & {};
