import type { Primitive } from '../basic/primitive.js';
import type { DeepContainer, RebuildContainer } from '../internal/deep/container.js';
import type { DeepRule } from '../internal/deep/deep-rule.js';
import type { Leaf } from '../internal/deep/leaf.js';
import type { MaybeSpecial } from '../internal/deep/maybe-special.js';
import type { BareView } from '../internal/deep/platform-leaf.js';
import type { Callable } from '../internal/function/callable.js';
import type { TagsFor, Untagged } from '../internal/key/tag-key.js';
import type { NoneOnceKnown, OpaqueVerdicts, VerdictOnTop } from './internal/opaque.js';
import type { ArrayForm, ElementOf } from './internal/plain-array.js';
import type { IsTagged } from './internal/tags.js';

/**
 * Flattens intersections and interfaces into plain object types, at every depth, for a readable hover.
 *
 * @remarks
 * Leaves (primitives, functions, dates, DOM nodes and so on) are taken whole. A class instance loses its private
 * members, unless it is excluded. In generic code `T` is assignable to the result.
 *
 * Each level is worked out when it is read: there is no depth limit, and types may be recursive.
 *
 * @typeParam T - The type to flatten.
 * @typeParam ExcludeType - More types to take whole, as a union.
 *
 * @example
 * ```ts
 * import type { DeepSimplify } from 'type-lattice';
 *
 * type Box = DeepSimplify<{ at: { x: number } } & { at: { y: number }; made: Date }>;
 * //=> { at: { x: number; y: number }; made: Date }
 * ```
 *
 * @see {@link Simplify}, {@link LeafRegistry}
 *
 * @category Deep
 */
// Laid out like `DeepReadonly`.
export type DeepSimplify<T, ExcludeType = never> =
  MaybeSpecial<{}> extends OpaqueVerdicts[unknown extends T ? VerdictOnTop<T> : 'known']
    ? T
    : T extends Primitive | Callable
      ? T
      : T extends ExcludeType
        ? T
        : T extends MaybeSpecial<{}>
          ? T extends infer Special | NoneOnceKnown<T>
            ? SimplifiedSpecial<Special, ExcludeType>
            : never
          : { [K in keyof T]: DeepSimplify<T[K], ExcludeType> };

type SimplifiedSpecial<T, ExcludeType> =
  ArrayForm<T, {}> extends 'writable'
    ? DeepSimplify<ElementOf<T>, ExcludeType>[]
    : ArrayForm<T, {}> extends 'readonly'
      ? readonly DeepSimplify<ElementOf<T>, ExcludeType>[]
      : T extends Leaf | BareView<T>
        ? T
        : IsTagged<T> extends true
          ? DeepSimplify<Untagged<T>, ExcludeType> & TagsFor<T, DeepSimplify<Untagged<T>, ExcludeType>>
          : T extends DeepContainer
            ? RebuildContainer<T, SimplifyRule<ExcludeType>>
            : { [K in keyof T]: DeepSimplify<T[K], ExcludeType> };

interface SimplifyRule<ExcludeType> extends DeepRule {
  output: DeepSimplify<this['input'], ExcludeType>;
  access: 'unchanged';
}
