import type { PresentValue } from '../internal/key/present-value.js';
import type { Kind } from './kind.js';
import type { UnaryConstructor } from './internal/params.js';
import type { TypeList } from './internal/slots.js';

/**
 * Applies a constructor to the type of each property.
 *
 * @remarks
 * Keys, modifiers and doc comments are kept. The constructor gets an optional property's type without the `undefined`
 * that stands for its absence. A union is mapped member by member, and a primitive is left as it is.
 * As in `Required`, `void` in an optional property counts as its absence.
 *
 * A call can infer `T` from a `MapValues<T, F>`.
 *
 * @typeParam T - The object type.
 * @typeParam F - A constructor of one argument.
 *
 * @example
 * ```ts
 * import type { MapValues } from 'type-lattice';
 *
 * type Columns = MapValues<{ readonly id: number; note?: string }, 'Array'>;
 * //=> { readonly id: number[]; note?: string[] }
 *
 * declare function awaitAll<T>(pending: MapValues<T, 'Promise'>): Promise<T>;
 * const page = awaitAll({ title: Promise.resolve('Home') });
 * //=> Promise<{ title: string }>
 * ```
 *
 * @see {@link DeepMapValues}, {@link MapTuple}
 *
 * @category Kinds
 */
// The tuple keeps this alias's name out of declaration files.
export type MapValues<T, F extends UnaryConstructor<F>> = [{ [Key in keyof T]: Kind<F, PresentValue<T, Key>> }][0];

/**
 * Applies a constructor to each element of a tuple or an array.
 *
 * @remarks
 * Labels, `readonly`, and optional and rest elements are kept. A call can infer `T` from a `MapTuple<T, F>`.
 *
 * @typeParam T - The tuple or array.
 * @typeParam F - A constructor of one argument.
 *
 * @example
 * ```ts
 * import type { MapTuple } from 'type-lattice';
 *
 * type Pending = MapTuple<[id: number, ...tags: string[]], 'Promise'>;
 * //=> [id: Promise<number>, ...tags: Promise<string>[]]
 * ```
 *
 * @see {@link FilterTuple}, {@link ReduceTuple}
 *
 * @category Kinds
 */
export type MapTuple<T extends TypeList, F extends UnaryConstructor<F>> = {
  [Key in keyof T]: Kind<F, PresentValue<T, Key>>;
};
