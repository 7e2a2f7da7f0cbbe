import type { Primitive } from '../basic/primitive.js';
import type { IfAllNamed } from '../internal/key/if-all-named.js';
import type { AnySpelling, Spellings } from '../internal/key/same-key.js';
import type { KeysOfUnion } from '../key/keys-of-union.js';
import type { OmitEachKey, PickNamed } from './internal/pick-keys.js';

/**
 * Removes keys from each member of a union, so that the union can still be narrowed.
 *
 * @remarks
 * A primitive member, such as `undefined`, stays as it is.
 *
 * @typeParam Union - The union of object types.
 * @typeParam Keys - The keys to remove. At least one member must have each.
 *
 * @example
 * ```ts
 * import type { DistributedOmit } from 'type-lattice';
 *
 * type Shape = { id: number; kind: 'circle'; radius: number } | { id: number; kind: 'dot' };
 *
 * type Draft = DistributedOmit<Shape, 'id'>;
 * //=> { kind: 'circle'; radius: number } | { kind: 'dot' }
 * ```
 *
 * @see {@link DistributedPick}
 * @see {@link Except}
 * @category Objects
 */
// This is `OmitKeys` on each member, with one search for index signatures in place of one a member.
export type DistributedOmit<Union, Keys extends AnySpelling<KeysOfUnion<Union> | keyof Union>> =
  true extends IfAllNamed<KeysOfUnion<Union>>
    ? Union extends Primitive
      ? Union
      : Union extends object
        ? PickNamed<Union, Exclude<keyof Union, Spellings<Keys>>>
        : Union
    : Union extends Primitive
      ? Union
      : Union extends object
        ? OmitEachKey<Union, Spellings<Keys>>
        : Union;
