import type { DeepContainer, RebuildContainer } from '../internal/deep/container.js';
import type { DeepOptions, LeafUnder } from '../internal/deep/deep-options.js';
import type { DeepRule } from '../internal/deep/deep-rule.js';
import type { IsEqual } from '../predicate/is-equal.js';
import type { IsTop } from '../internal/union/is-top.js';
import type { Kind, TypeConstructor } from './kind.js';
import type { UnaryConstructor } from './internal/params.js';

/**
 * Applies a constructor to every leaf of a type, and keeps the shape around the leaves.
 *
 * @remarks
 * The leaves are those of {@link DeepPartial}, with `any`, `unknown` and `object`. The leaves of one union go to the
 * constructor together, so `boolean` and `string | null` each give one result. As in {@link MapValues}, the constructor
 * does not see that a property is optional.
 * As in `Required`, `void` in an optional property counts as its absence.
 *
 * Arrays, tuples, sets, maps and promises keep their shape, and a map keeps its keys. A recursive type is mapped as far
 * as it is read, so there is no limit on depth. A tuple that holds tuples more than six deep, as a recursive one does,
 * may become an array with those positions and that length.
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
// The leaves are found first, so that a generic `T` or `Options` is deferred under this name.
export type DeepMapValues<T, F extends UnaryConstructor<F>, Options extends DeepOptions<Options> = {}> =
  LeafMembers<T, Options> extends infer Leaves
    ? IsTop<T> extends true
      ? Kind<F, T>
      : MapLeaves<Leaves, F> | MapBranches<T, F, Options>
    : never;

type LeafMembers<T, Options> = T extends LeafUnder<Options> ? T : IsEqual<T, object> extends true ? T : never;

type MapLeaves<Leaves, F extends TypeConstructor> = [Leaves] extends [never] ? never : Kind<F, Leaves>;

type MapBranches<T, F extends TypeConstructor, Options extends DeepOptions<Options>> = T extends unknown
  ? [LeafMembers<T, Options>] extends [never]
    ? T extends DeepContainer
      ? RebuildContainer<T, MapValuesRule<F, Options>>
      : { [Key in keyof T]: DeepMapValues<Required<T>[Key], F, Options> }
    : never
  : never;

interface MapValuesRule<F extends TypeConstructor, Options extends DeepOptions<Options>> extends DeepRule {
  output: DeepMapValues<this['input'], F, Options>;
  access: 'unchanged';
  keepsMapKeys: true;
}
