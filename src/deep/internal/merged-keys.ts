import type { HasPlainKeys } from '../../internal/key/has-plain-keys.js';
import type { KeyName, KeysNamed } from '../../internal/key/same-key.js';
import type { RequiredKeysOf } from '../../key/required-keys-of.js';

/** `Key` as `T` spells it, or `never`. */
export type KeyIn<T, Key> = Key extends keyof T
  ? Key
  : KeyName<Key> extends KeyName<keyof T>
    ? KeysNamed<T, Key>
    : never;

/**
 * The keys, modifiers and doc comments of the result. In an intersection a key is optional, or readonly, only if it is
 * so in every member that has it, so each member below adds one fact. `Absent` is the sides that may have no value.
 */
export type MergedKeys<Base, Override, Absent> = Readonly<BlankKeys<Base>> &
  BlankKeys<Override> &
  BlankKeys<{ [K in keyof Base as Redeclares<Override, K> extends true ? never : K]: unknown }> & {
    readonly [K in SureKeys<RequiredKeysOf<Base>, RequiredKeysOf<Override>, Absent> & PropertyKey]: unknown;
  };

/** Whether `T` has this very property or index signature. A signature that only covers a property does not count. */
type Redeclares<T, Key> = [KeyIn<T, Key>] extends [never]
  ? false
  : HasPlainKeys<T> extends true
    ? true
    : Required<T> extends Record<Key & PropertyKey, unknown>
      ? true
      : false;

/** Two values that conflict would make an intersection `never`. */
type BlankKeys<T> = { [K in keyof T]?: unknown };

/** The keys that the result has, whichever side is absent. */
type SureKeys<BaseKeys, OverrideKeys, Absent> = (BaseKeys | OverrideKeys) &
  ('override' extends Absent ? BaseKeys : unknown) &
  ('base' extends Absent ? OverrideKeys : unknown);
