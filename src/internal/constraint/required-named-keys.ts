import type { NamedKeysOf } from '../key/named-keys-of.js';

/** The required keys of one object type. Its tag key is among them: a tag does tell two types apart. */
export type RequiredNamedKeys<T, Key = NamedKeysOf<T>> = Key extends PropertyKey
  ? T extends Record<Key, unknown>
    ? Key
    : never
  : never;

/** The keys that every member of a union requires. */
export type KeysRequiredByAll<T> = keyof (T extends unknown ? Record<RequiredNamedKeys<T>, 0> : never);
