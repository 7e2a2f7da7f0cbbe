import type { DeepOptions } from '../internal/deep/deep-options.js';
import type { KeepApart } from '../internal/generic/keep-apart.js';
import type { EditAtPaths } from './internal/edit.js';
import type { ExistingPaths, GenericPaths, SelectionFault } from './internal/selection.js';

/**
 * Removes the properties at the given paths.
 *
 * @remarks
 * Whatever no path goes through stays the very type it was. Modifiers and doc comments are kept, and a union is handled
 * member by member. The elements of an array share one type, as do the entries of an index signature: a path through
 * one of them removes from all, and a path that ends at just one removes nothing. A tuple keeps its length, with
 * `unknown` at the positions removed.
 *
 * A path that does not exist is a compile error, or a `Violation` if it came through generic code. A path has at most
 * 200 segments, and does not enter a leaf, a `Map`, a `Set` or a `Promise`.
 *
 * A generic body reads the result as that for the bound of `T`.
 *
 * @typeParam T - The type to remove from.
 * @typeParam Path - A union of paths: strings with dots or brackets, or tuples of keys.
 * @typeParam Options - `leaf` adds types that are taken whole.
 *
 * @example
 * ```ts
 * import type { DeepOmit } from 'type-lattice';
 *
 * type Order = { id: number; buyer?: { name: string; card: string }; lines: { sku: string; cost: number }[] };
 *
 * type Shown = DeepOmit<Order, 'buyer.card' | `lines.${number}.cost`>;
 * //=> { id: number; buyer?: { name: string }; lines: { sku: string }[] }
 * //@ts-expect-error Violation<"no such key", "crad">
 * type Typo = DeepOmit<Order, 'buyer.crad'>;
 * ```
 *
 * @see {@link DeepPick} for the opposite.
 *
 * @category Paths
 */
export type DeepOmit<
  T,
  Path extends ExistingPaths<Path, T, Options> | GenericPaths<Path, T, Options>,
  Options extends DeepOptions<Options> = {},
> = [SelectionFault<T, Path, Options>, never] extends [infer Fault, KeepApart<T, Options>]
  ? EditAtPaths<T, Path, Options, 'omit', Fault>
  : never;
