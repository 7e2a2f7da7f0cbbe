import type { DeepOptions } from '../internal/deep/deep-options.js';
import type { KeepApart } from '../internal/generic/keep-apart.js';
import type { EditAtPaths } from './internal/edit.js';
import type { ExistingPaths, GenericPaths, SelectionFault } from './internal/selection.js';

/**
 * Makes the properties at the given paths optional.
 *
 * @remarks
 * Only the last key of a path changes. In a tuple, the positions after an optional one become optional too.
 *
 * Paths are written and checked as for {@link DeepOmit}. As there, a path through one element of an array, or one entry
 * of an index signature, changes them all, and whatever no path goes through stays the very type it was.
 *
 * @typeParam T - The type to change.
 * @typeParam Path - A union of paths: strings, or tuples of keys.
 * @typeParam Options - `leaf` adds types that are taken whole.
 *
 * @example
 * ```ts
 * import type { DeepSetOptional } from 'type-lattice';
 *
 * type Order = { id: number; lines: { id: number; sku: string }[] };
 *
 * type NewOrder = DeepSetOptional<Order, 'id' | `lines.${number}.id`>;
 * //=> { id?: number; lines: { id?: number; sku: string }[] }
 * ```
 *
 * @see {@link SetOptional} for the keys of `T` itself.
 *
 * @category Paths
 */
export type DeepSetOptional<
  T,
  Path extends ExistingPaths<Path, T, Options> | GenericPaths<Path, T, Options>,
  Options extends DeepOptions<Options> = {},
> = [SelectionFault<T, Path, Options>, never] extends [infer Fault, KeepApart<T, Options>]
  ? EditAtPaths<T, Path, Options, 'optional', Fault>
  : never;
