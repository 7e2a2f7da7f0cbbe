import type { Primitive } from '../basic/primitive.js';
import type { DeepContainer, RebuildContainer } from '../internal/deep/container.js';
import type { DeepOptions, LeafUnder } from '../internal/deep/deep-options.js';
import type { DeepRule } from '../internal/deep/deep-rule.js';
import type { MaybeSpecial } from '../internal/deep/maybe-special.js';
import type { BareView } from '../internal/deep/platform-leaf.js';
import type { Callable } from '../internal/function/callable.js';
import type { TagsFor, Untagged } from '../internal/key/tag-key.js';
import type { IsObject } from './internal/is-object.js';
import type { NoneOnceKnown } from './internal/opaque.js';
import type { ArrayForm, ElementOf } from './internal/plain-array.js';
import type { IsTagged } from './internal/tags.js';

/**
 * Adds `null` to every leaf, at every depth.
 *
 * @remarks
 * Objects, arrays, tuples, maps, sets and promises keep their shape and do not gain `null` themselves, unless they may
 * be `undefined`, which is a leaf.
 *
 * Each level is worked out when it is read: there is no depth limit, and types may be recursive.
 *
 * @typeParam T - The type to transform.
 * @typeParam Options - `{ leaf: Type }` takes more types whole.
 *
 * @example
 * ```ts
 * import type { DeepNullable } from 'type-lattice';
 *
 * type Form = DeepNullable<{ due: Date; buyer: { name: string }; tags: string[] }>;
 * //=> { due: Date | null; buyer: { name: string | null }; tags: (string | null)[] }
 * ```
 *
 * @see {@link DeepNonNullable}, {@link LeafRegistry}
 *
 * @category Deep
 */
export type DeepNullable<T, Options extends DeepOptions<Options> = {}> = T extends Primitive | void | Callable
  ? T | null
  : T extends MaybeSpecial<Options>
    ? T extends infer Special | NoneOnceKnown<T>
      ? NullableOfSpecial<Special, Options>
      : never
    : IsObject<T> extends true
      ? { [K in keyof T]: DeepNullable<T[K], Options> }
      : T;

type NullableOfSpecial<T, Options extends DeepOptions<Options>> =
  ArrayForm<T, Options> extends 'writable'
    ? DeepNullable<ElementOf<T>, Options>[]
    : ArrayForm<T, Options> extends 'readonly'
      ? readonly DeepNullable<ElementOf<T>, Options>[]
      : T extends LeafUnder<Options> | BareView<T>
        ? T | null
        : IsTagged<T> extends true
          ? DeepNullable<Untagged<T>, Options> & TagsFor<T, DeepNullable<Untagged<T>, Options>>
          : T extends DeepContainer
            ? RebuildContainer<T, NullableRule<Options>>
            : { [K in keyof T]: DeepNullable<T[K], Options> };

interface NullableRule<Options extends DeepOptions<Options>> extends DeepRule {
  output: DeepNullable<this['input'], Options>;
  access: 'unchanged';
}
