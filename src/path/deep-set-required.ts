import type { DeepOptions } from '../internal/deep/deep-options.js';
import type { KeepApart } from '../internal/generic/keep-apart.js';
import type { EditAtPaths } from './internal/edit.js';
import type { ExistingPaths, GenericPaths, SelectionFault } from './internal/selection.js';

/**
 * Makes the properties at the given paths required.
 *
 * @remarks
 * Only the last key of a path changes: name its parents too if they must be there. `null` stays. A key that only an index
 * signature provides becomes a property. A position of a tuple becomes required only if all before it are.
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
 * import type { DeepSetRequired } from 'type-lattice';
 *
 * type Draft = { home?: { city?: string; zip?: string }; pets: { name?: string }[] };
 *
 * type Sent = DeepSetRequired<Draft, 'home' | 'home.city' | `pets.${number}.name`>;
 * //=> { home: { city: string; zip?: string }; pets: { name: string }[] }
 * ```
 *
 * @see {@link SetRequired} for the keys of `T` itself.
 *
 * @category Paths
 */
export type DeepSetRequired<
  T,
  Path extends ExistingPaths<Path, T, Options> | GenericPaths<Path, T, Options>,
  Options extends DeepOptions<Options> = {},
> = [SelectionFault<T, Path, Options>, never] extends [infer Fault, KeepApart<T, Options>]
  ? EditAtPaths<T, Path, Options, 'required', Fault>
  : never;
