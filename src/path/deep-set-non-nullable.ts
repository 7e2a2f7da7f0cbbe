import type { DeepOptions } from '../internal/deep/deep-options.js';
import type { KeepApart } from '../internal/generic/keep-apart.js';
import type { EditAtPaths } from './internal/edit.js';
import type { ExistingPaths, GenericPaths, SelectionFault } from './internal/selection.js';

/**
 * Removes `null` and `undefined` from the values at the given paths.
 *
 * @remarks
 * Only the last key of a path changes, and an optional property stays optional. A path that ends at just one element of
 * an array, or one entry of an index signature, changes nothing: write `${number}` or `${string}` for them all.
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
 * import type { DeepSetNonNullable } from 'type-lattice';
 *
 * type Issue = { owner: { email: string | null; phone?: string | null } | null };
 *
 * type Assigned = DeepSetNonNullable<Issue, 'owner' | 'owner.phone'>;
 * //=> { owner: { email: string | null; phone?: string } }
 * ```
 *
 * @see {@link SetNonNullable} for the keys of `T` itself.
 *
 * @category Paths
 */
export type DeepSetNonNullable<
  T,
  Path extends ExistingPaths<Path, T, Options> | GenericPaths<Path, T, Options>,
  Options extends DeepOptions<Options> = {},
> = [SelectionFault<T, Path, Options>, never] extends [infer Fault, KeepApart<T, Options>]
  ? EditAtPaths<T, Path, Options, 'nonNullable', Fault>
  : never;
