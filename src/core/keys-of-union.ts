/**
 * The keys that any member of a union has. `keyof` gives only those that all of them have.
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
export type KeysOfUnion<Union> = Union extends unknown ? keyof Union : never;
