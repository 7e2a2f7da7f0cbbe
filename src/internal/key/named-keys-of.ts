import type { NamedKey } from './named-key.js';

/** The keys that each member of `T` spells out. `keyof` alone loses them beside an index signature. */
export type NamedKeysOf<T> = T extends unknown ? keyof T & keyof { [K in keyof T as NamedKey<K>]: 0 } : never;
