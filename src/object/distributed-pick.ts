import type { Primitive } from '../basic/primitive.js';
import type { OnceKnown } from '../internal/generic/once-known.js';
import type { AnySpelling } from '../internal/key/same-key.js';
import type { KeysOfUnion } from '../key/keys-of-union.js';
import type { PickKeys } from './internal/pick-keys.js';

/**
 * Picks keys from each member of a union, so that the union can still be narrowed.
 *
 * @remarks
 * An object that has none of the keys becomes `{}`. A primitive member, such as `undefined`, stays as it is.
 *
 * @typeParam Union - The union of object types.
 * @typeParam Keys - The keys to keep. At least one member must have each.
 *
 * @example
 * ```ts
 * import type { DistributedPick } from 'type-lattice';
 *
 * type Shape = { id: number; kind: 'circle'; radius: number } | { id: number; kind: 'dot' };
 *
 * type Outline = DistributedPick<Shape, 'kind' | 'radius'>;
 * //=> { kind: 'circle'; radius: number } | { kind: 'dot' }
 * ```
 *
 * @see {@link DistributedOmit}
 * @category Objects
 */
// The first test always holds. It waits while an argument is generic, so a declaration file gets this name.
export type DistributedPick<Union, Keys extends AnySpelling<KeysOfUnion<Union> | keyof Union>> = OnceKnown<Union> extends OnceKnown<Keys>
  ? Union extends Primitive
    ? Union
    : Union extends object
      ? PickKeys<Union, Keys>
      : Union
  : never;
