import type { DeepContainer, RebuildContainer } from '../internal/deep/container.js';
import type { DeepOptions, LeafUnder } from '../internal/deep/deep-options.js';
import type { DeepRule } from '../internal/deep/deep-rule.js';
import type { KeepApart } from '../internal/generic/keep-apart.js';
import type { DataKeys } from '../internal/key/tag-key.js';
import type { IsEqual } from '../predicate/is-equal.js';
import type { IsTop } from '../internal/union/is-top.js';
import type { Kind, TypeConstructor } from './kind.js';
import type { DataOf } from './internal/data-of.js';
import type { UnaryConstructor } from './internal/params.js';

/**
 * Applies a constructor to every leaf of a type, and keeps the shape around the leaves.
 *
 * @remarks
 * The leaves are those of {@link DeepPartial}, with `any`, `unknown` and `object`. The leaves of one union go to the
 * constructor together, so `boolean` and `string | null` each give one result. As in {@link MapValues}, the constructor
 * does not see that a property is optional.
 * As in `Required`, `void` in an optional property counts as its absence. A leaf goes to the constructor with its
 * tags, and an object or a container loses its own.
 *
 * Arrays, tuples, sets, maps and promises keep their shape, and a map keeps its keys. A recursive type is mapped as far
 * as it is read, so there is no limit on depth. A tuple that holds tuples more than six deep, as a recursive one does,
 * may become an array with those positions and that length.
 *
 * While `T` is generic, the result reads as that of its constraint. That is too wide for a constructor that consumes its
 * argument, as a write to a property of a generic `T` is.
 *
 * Annotate an exported value whose type is mapped from a recursive one. In a declaration file, the compiler writes
 * `any` where an inferred type refers to itself.
 *
 * @typeParam T - The type to transform.
 * @typeParam F - A constructor of one argument.
 * @typeParam Options - `{ leaf: Money }` takes more types whole.
 *
 * @example
 * ```ts
 * import type { Constant, DeepMapValues } from 'type-lattice';
 *
 * type Order = { due: Date; lines: { sku: string; note?: string }[] };
 *
 * type Touched = DeepMapValues<Order, Constant<boolean>>;
 * //=> { due: boolean; lines: { sku: boolean; note?: boolean }[] }
 * ```
 *
 * @see {@link MapValues} for one level, and {@link LeafRegistry} to add leaves for a whole project.
 *
 * @category Kinds
 */
// The outer test keeps this name on a generic result and off a union. For its `infer`, see `KeepApart`.
export type DeepMapValues<T, F extends UnaryConstructor<F>, Options extends DeepOptions<Options> = {}> =
  LeafMembers<T, Options> extends infer _ | KeepApart<T, F> ? MapMembers<T, T, F, Options> : never;

/** Member by member, so that a generic `T` reads as its constraint does. Each leaf gives the one result for them all. */
type MapMembers<T, Whole, F extends TypeConstructor, Options extends DeepOptions<Options>> = T extends unknown
  ? [LeafMembers<T, Options>] extends [never]
    ? MapBranch<DataOf<T>, F, Options>
    : Kind<F, LeafMembers<Whole, Options>>
  : never;

type LeafMembers<T, Options> =
  T extends LeafUnder<Options>
    ? T
    : [DataKeys<T>] extends [never]
      ? true extends IsTop<T> | IsEqual<DataOf<T>, object>
        ? T
        : never
      : never;

type MapBranch<T, F extends TypeConstructor, Options extends DeepOptions<Options>> = T extends DeepContainer
  ? RebuildContainer<T, MapValuesRule<F, Options>>
  : { [Key in keyof T]: DeepMapValues<Required<T>[Key], F, Options> };

interface MapValuesRule<F extends TypeConstructor, Options extends DeepOptions<Options>> extends DeepRule {
  output: DeepMapValues<this['input'], F, Options>;
  access: 'unchanged';
  keepsMapKeys: true;
}
