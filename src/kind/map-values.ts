import type { Primitive } from '../basic/primitive.js';
import type { Violation } from '../basic/violation.js';
import type { AnyList } from '../internal/list/list-shape.js';
import type { PresentValue } from '../internal/key/present-value.js';
import type { Kind, TypeConstructor } from './kind.js';
import type { WhileNone } from './internal/guarded.js';
import type { TagKey } from '../internal/key/tag-key.js';
import type { UnaryConstructor } from './internal/params.js';

/**
 * Applies a constructor to the type of each property.
 *
 * @remarks
 * Keys, modifiers and doc comments are kept. The constructor gets an optional property's type without the `undefined`
 * that stands for its absence. A union is mapped member by member, and a primitive is left as it is.
 * As in `Required`, `void` in an optional property counts as its absence.
 *
 * A call can infer `T` from a `MapValues<T, F>`. The tags of an object stay, and are not mapped. Each member of a tagged
 * list or primitive is a {@link Violation}: take the tags off with {@link UnwrapTagged}.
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
// The tuple keeps this alias's name out of declaration files. Nothing may wrap the mapped type, or a generic result
// would lose its `keyof T`.
export type MapValues<T, F extends UnaryConstructor<F>> = [{ [Key in keyof T]: MappedValue<T, Key, F> }][0];

/**
 * Applies a constructor to each element of a tuple or an array.
 *
 * @remarks
 * Labels, `readonly`, and optional and rest elements are kept. A call can infer `T` from a `MapTuple<T, F>`.
 *
 * Each member of a tagged list is a {@link Violation}: take the tags off with {@link UnwrapTagged}.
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
export type MapTuple<T extends AnyList, F extends UnaryConstructor<F>> = { [Key in keyof T]: MappedValue<T, Key, F> };

/**
 * A mapped type takes a tagged list or primitive for an object, and would map its methods. Keep this short: a
 * declaration file spells it out for a generic `T`.
 */
type MappedValue<T, Key extends keyof T, F extends TypeConstructor> = WhileNone<
  0 extends 1 & T
    ? never
    : T extends Record<TagKey, unknown>
      ? T extends AnyList | Primitive
        ? T
        : Extract<Key, TagKey>
      : never,
  Kind<F, PresentValue<T, Key>>,
  T extends AnyList | Primitive ? Violation<'take the tags off first, with UnwrapTagged'> : T[Key]
>;
