import type { Primitive } from '../basic/primitive.js';
import type { OnceKnown } from '../internal/generic/once-known.js';
import type { IfAllNamed } from '../internal/key/if-all-named.js';
import type { AnySpelling, KeysNamed, Spellings, TextNames } from '../internal/key/same-key.js';
import type { KeysOfUnion } from '../key/keys-of-union.js';
import type { PickKeys, PickNamed } from './internal/pick-keys.js';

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
// While an argument is generic the first test waits, so a declaration file gets this name.
export type DistributedPick<
  Union,
  Keys extends AnySpelling<KeysOfUnion<Union> | keyof Union>,
> = true extends IfAllNamed<Keys> & OnceKnown<Union>
  ? PickNamedFromEach<Union, Keys, Spellings<Keys>>
  : Union extends Primitive
    ? Union
    : Union extends object
      ? PickKeys<Union, Keys>
      : Union;

type PickNamedFromEach<Member, Keys, Spelled> = Member extends Primitive
  ? Member
  : Member extends object
    ? PickNamed<Member, keyof Member & KeysHeld<Member, Keys, Spelled>>
    : Member;

/** {@link KeysNamed}, in one step where each key that `T` has is written as `T` writes it. */
type KeysHeld<T, Keys, Spelled> = TextNames<keyof T> & Spelled extends keyof T & Keys ? Keys : KeysNamed<T, Keys>;
