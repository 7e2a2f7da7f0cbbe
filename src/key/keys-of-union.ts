import type { WhileGeneric } from '../internal/generic/while-generic.js';

/**
 * The keys that any member of a union has. `keyof` gives only those that all of them have.
 *
 * @remarks
 * `never` has no member, and so no key. In generic code, a `keyof Union` is one of these keys.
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
  ? (Union extends unknown ? keyof Union : never) | WhileGeneric<Union, keyof Union>
  : never;
