import type { UnlessGeneric } from '../internal/generic/unless-generic.js';
import type { WhileGeneric } from '../internal/generic/while-generic.js';
import type { DataKeys } from '../internal/key/tag-key.js';

/**
 * The keys that any member of a union has. `keyof` gives only those that all of them have.
 *
 * @remarks
 * `never` has no member, and so no key. In generic code, a `keyof Union` is one of these keys, and not the
 * other way round.
 *
 * @typeParam Union - The union of object types.
 *
 * @example
 * ```ts
 * import type { KeysOfUnion } from 'type-lattice';
 *
 * type Keys = KeysOfUnion<{ kind: 'circle'; radius: number } | { kind: 'square'; side: number }>;
 * //=> 'kind' | 'radius' | 'side'
 * ```
 *
 * @category Keys
 */
// The outer test always holds. It keeps this alias's name off the result, so that a hover shows the keys.
export type KeysOfUnion<Union> = keyof Union extends PropertyKey
  ? | (KeysOfEach<Union> extends infer Keys extends UnlessGeneric<Union> ? Keys : PropertyKey)
    | WhileGeneric<keyof Union, keyof Union>
  : never;

/**
 * Generic code must meet no test that distributes over `Union`. It would take this one for `keyof Union`, and work out
 * the bound of `Union`, which may never end.
 */
type KeysOfEach<Union> = Union extends unknown ? DataKeys<Union> : never;
