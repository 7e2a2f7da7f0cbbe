import type { Simplify } from '../basic/simplify.js';
import type { OnceKnown } from '../internal/generic/once-known.js';
import type { AnySpelling } from '../internal/key/same-key.js';
import type { OmitKeys, PickKeys } from './internal/pick-keys.js';
import type { SignaturesOf } from './internal/signature.js';

/**
 * Makes some keys of an object type optional.
 *
 * @remarks
 * Each member of a union is changed on its own. A function or a class keeps its last signature, without type
 * parameters. An array is treated as an object.
 *
 * @typeParam T - The object type.
 * @typeParam Keys - The keys to mark with `?`.
 *
 * @example
 * ```ts
 * import type { SetOptional } from 'type-lattice';
 *
 * type Draft = SetOptional<{ readonly id: number; title: string }, 'id'>;
 * //=> { title: string; readonly id?: number }
 * ```
 *
 * @see {@link SetRequired}
 * @category Objects
 */
// The first test always holds. It waits while an argument is generic, so a declaration file gets this name.
export type SetOptional<T, Keys extends AnySpelling<keyof T>> =
  OnceKnown<T> extends OnceKnown<Keys>
    ? T extends object
      ? SignaturesOf<T> & Simplify<OmitKeys<T, Keys> & Partial<PickKeys<T, Keys>>>
      : T
    : never;
