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
 * @category Basics
 */
export interface LeafRegistry {}
