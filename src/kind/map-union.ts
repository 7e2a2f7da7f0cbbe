import type { Kind, TypeConstructor } from './kind.js';
import type { UnaryConstructor } from './internal/params.js';

/**
 * Applies a constructor to each member of a union, where {@link Kind} would pass the union whole.
 *
 * @remarks
 * `boolean` is the two members `true` and `false`, and `never` has none. While `T` is generic, the result reads as that of
 * its constraint, which is too wide for a constructor that consumes its argument.
 *
 * @typeParam T - The union.
 * @typeParam F - A constructor of one argument.
 *
 * @example
 * ```ts
 * import type { MapUnion } from 'type-lattice';
 *
 * type Column = MapUnion<string | number, 'Array'>;
 * //=> string[] | number[]
 * ```
 *
 * @see {@link Kind}
 *
 * @category Kinds
 */
// The outer test keeps this alias's name off the union, and so out of declaration files.
export type MapUnion<T, F extends UnaryConstructor<F>> = [T] extends [unknown] ? MapEachMember<T, F> : never;

type MapEachMember<T, F extends TypeConstructor> = T extends unknown ? Kind<F, T> : never;
