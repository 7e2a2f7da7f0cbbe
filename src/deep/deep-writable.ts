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
 * Makes every property, array, tuple, map and set writable, at every depth.
 *
 * @remarks
 * Leaves (primitives, functions, dates, DOM nodes and so on) are taken whole. Each level is worked out when it is read:
 * there is no depth limit, and types may be recursive. A class instance loses its private members, unless it is a leaf.
 *
 * @typeParam T - The type to transform.
 * @typeParam Options - `{ leaf: Type }` takes more types whole.
 *
 * @example
 * ```ts
 * import type { DeepWritable } from 'type-lattice';
 *
 * type Draft = DeepWritable<{ readonly rows: readonly { readonly id: number }[]; tags: ReadonlySet<string> }>;
 * //=> { rows: { id: number }[]; tags: Set<string> }
 * ```
 *
 * @see {@link DeepReadonly}, {@link LeafRegistry}
 *
 * @category Deep
 */
export type DeepWritable<T, Options extends DeepOptions<Options> = {}> = T extends Primitive | Callable
  ? T
  : T extends MaybeSpecial<Options>
    ? T extends infer Special | NoneOnceKnown<T>
      ? WritableOfSpecial<Special, Options>
      : never
    : IsObject<T> extends true
      ? { -readonly [K in keyof T]: DeepWritable<T[K], Options> }
      : T;

type WritableOfSpecial<T, Options extends DeepOptions<Options>> =
  ArrayForm<T, Options> extends 'writable' | 'readonly'
    ? DeepWritable<ElementOf<T>, Options>[]
    : T extends LeafUnder<Options> | BareView<T>
      ? T
      : IsTagged<T> extends true
        ? DeepWritable<Untagged<T>, Options> & TagsFor<T, DeepWritable<Untagged<T>, Options>>
        : T extends DeepContainer
          ? RebuildContainer<T, WritableRule<Options>>
          : { -readonly [K in keyof T]: DeepWritable<T[K], Options> };

interface WritableRule<Options extends DeepOptions<Options>> extends DeepRule {
  output: DeepWritable<this['input'], Options>;
  access: 'writable';
}
