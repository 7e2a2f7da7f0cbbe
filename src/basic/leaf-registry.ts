import type { Callable } from '../internal/function/callable.js';
import type { PlatformLeaf } from '../internal/deep/platform-leaf.js';
import type { Primitive } from './primitive.js';
import type { Violation } from './violation.js';

/**
 * The project's own leaves: types that no deep transform or path looks into.
 *
 * @remarks
 * Add one property for each leaf. Its name is free, and the package itself never adds one. Whatever is assignable to an
 * entry is a leaf too, so register types that ordinary data does not fit: a class with a method or a private member,
 * or a branded type. An entry that every object fits (`any`, `unknown`, `object`, `{}`) is ignored.
 *
 * @example
 * ```ts
 * import type { DeepPartial } from 'type-lattice';
 *
 * declare class Money {
 *   cents: number;
 *   add(other: Money): Money;
 * }
 *
 * declare module 'type-lattice' {
 *   interface LeafRegistry {
 *     Money: Money;
 *   }
 * }
 *
 * type Patch = DeepPartial<{ price: Money }>;
 * //=> { price?: Money }
 * ```
 *
 * @see {@link DeepPartial}, whose `leaf` option adds a leaf for one use.
 *
 * @category Deep
 */
export interface LeafRegistry {}

/**
 * Every type that is taken whole. A `Violation` is one, so that no transform can turn it into a type with values.
 *
 * A built-in object type that is added here also needs one of its keys in the deep transforms' `TelltaleKeys`.
 */
export type Leaf = Primitive | void | Callable | PlatformLeaf | Violation | RegisteredLeaf;

/** `Candidate`, or `never` if every object would fit it. */
export type UsableLeaf<Candidate> = { '~unrelated': unknown } extends Candidate ? never : Candidate;

export type RegisteredLeaf = { [Name in keyof LeafRegistry]: UsableLeaf<LeafRegistry[Name]> }[keyof LeafRegistry];
