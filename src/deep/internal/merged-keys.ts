import type { HasPlainKeys } from '../../internal/key/has-plain-keys.js';
import type { KeyName, KeysNamed, Spellings } from '../../internal/key/same-key.js';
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
  BlankKeys<{ [K in keyof Base as K extends MayOverride<Override> ? UnlessRedeclared<Override, K> : K]: unknown }> & {
    readonly [K in SureKeys<RequiredKeysOf<Base>, RequiredKeysOf<Override>, Absent> & PropertyKey]: unknown;
  };

/** Holds every key that `Override` has, in any spelling. Most keys of a base are outside it, and need no other test. */
export type MayOverride<Override> = HasPlainKeys<Override> extends true ? Spellings<keyof Override> : unknown;

/** `Key`, unless `T` has this very property or index signature. A signature that only covers a property does not count. */
type UnlessRedeclared<T, Key> = [KeyIn<T, Key>] extends [never]
  ? Key
  : HasPlainKeys<T> extends true
    ? never
    : Required<T> extends Record<Key & PropertyKey, unknown>
      ? never
      : Key;

/** Two values that conflict would make an intersection `never`. */
type BlankKeys<T> = { [K in keyof T]?: unknown };

/** The keys that the result has, whichever side is absent. */
type SureKeys<BaseKeys, OverrideKeys, Absent> = (BaseKeys | OverrideKeys) &
  ('override' extends Absent ? BaseKeys : unknown) &
  ('base' extends Absent ? OverrideKeys : unknown);
