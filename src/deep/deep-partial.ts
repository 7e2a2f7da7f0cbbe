import type { Primitive } from '../basic/primitive.js';
import type { DeepContainer, RebuildContainer } from '../internal/deep/container.js';
import type { DeepOptions, LeafUnder } from '../internal/deep/deep-options.js';
import type { DeepRule } from '../internal/deep/deep-rule.js';
import type { MaybeSpecial } from '../internal/deep/maybe-special.js';
import type { BareView } from '../internal/deep/platform-leaf.js';
import type { Callable } from '../internal/function/callable.js';
import type { TagsFor, Untagged } from '../internal/key/tag-key.js';
import type { NoneOnceKnown, OpaqueVerdicts, VerdictOnTop } from './internal/opaque.js';
import type { ArrayForm, ElementOf } from './internal/plain-array.js';
import type { IsTagged } from './internal/tags.js';

/**
 * Makes every property optional, at every depth.
 *
 * @remarks
 * Leaves (primitives, functions, dates, DOM nodes and so on) are taken whole. Arrays, tuples, maps, sets and promises
 * keep their shape, and neither their elements nor the values of an index signature gain `undefined`.
 *
 * In generic code `T` is assignable to `DeepPartial<T>`, and `T` is never inferred from a `DeepPartial<T>` argument, so
 * a patch cannot widen it. Each level is worked out when it is read: there is no depth limit, and types may be
 * recursive.
 *
 * @typeParam T - The type to transform.
 * @typeParam Options - `{ leaf: Type }` takes more types whole.
 *
 * @example
 * ```ts
 * import type { DeepPartial } from 'type-lattice';
 *
 * type Patch = DeepPartial<{ net: { port: number }; lines: { qty: number }[]; due: Date }>;
 * //=> { net?: { port?: number }; lines?: { qty?: number }[]; due?: Date }
 * ```
 *
 * @see {@link DeepRequired}, {@link DeepMerge}, {@link LeafRegistry}
 *
 * @category Deep
 */
// Laid out like `DeepReadonly`. Mapping over `Partial<T>` takes its modifiers without the `undefined` that `?` would
// add to an index signature.
export type DeepPartial<T, Options extends DeepOptions<Options> = {}> =
  MaybeSpecial<Options> extends OpaqueVerdicts[unknown extends T ? VerdictOnTop<T> : 'known']
    ? { result: T }[ResultOnceKnown<T>] | LeadingBack<T, Options>
    : {
        result: T extends Primitive | Callable
          ? T
          : T extends MaybeSpecial<Options>
            ? PartialOfSpecial<T, Options>
            : { [K in keyof Partial<T>]: DeepPartial<T[K], Options> };
      }[ResultOnceKnown<T>];

/** Nothing is inferred through a deferred index. Unlike `NoInfer`, it leaves no trace once `T` is known. */
type ResultOnceKnown<T> = unknown extends T ? 'result' : 'result';

/**
 * `T`, with a branch that is never taken and leads back to the transform. Inference to `S | DeepPartial<S>` meets that
 * loop, and so gives what it finds there the lowest priority. Else it would take the patch's members for those of `S`.
 */
type LeadingBack<T, Options extends DeepOptions<Options>> = T extends never
  ? DeepPartial<T, Options>
  : { result: T }[ResultOnceKnown<T>];

type PartialOfSpecial<T, Options extends DeepOptions<Options>> =
  ArrayForm<T, Options> extends 'writable'
    ? DeepPartial<ElementOf<T>, Options>[]
    : ArrayForm<T, Options> extends 'readonly'
      ? readonly DeepPartial<ElementOf<T>, Options>[]
      : T extends infer Special | NoneOnceKnown<T>
        ? PartialOfNonArray<Special, Options>
        : never;

type PartialOfNonArray<T, Options extends DeepOptions<Options>> = T extends LeafUnder<Options> | BareView<T>
  ? T
  : IsTagged<T> extends true
    ? DeepPartial<Untagged<T>, Options> & Partial<TagsFor<T, DeepPartial<Untagged<T>, Options>>>
    : T extends DeepContainer
      ? RebuildContainer<T, PartialRule<Options>>
      : { [K in keyof Partial<T>]: DeepPartial<T[K], Options> };

interface PartialRule<Options extends DeepOptions<Options>> extends DeepRule {
  output: DeepPartial<this['input'], Options>;
  access: 'unchanged';
}
