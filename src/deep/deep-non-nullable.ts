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
 * Removes `null` and `undefined`, at every depth.
 *
 * @remarks
 * An optional property stays optional: add {@link DeepRequired} to rule out its absence too. As with `NonNullable`,
 * `unknown` becomes `{}`, and a type that is only `null` or `undefined` becomes `never`.
 *
 * Leaves (primitives, functions, dates, DOM nodes and so on) are taken whole. Each level is worked out when it is read:
 * there is no depth limit, and types may be recursive.
 *
 * @typeParam T - The type to transform.
 * @typeParam Options - `{ leaf: Type }` takes more types whole.
 *
 * @example
 * ```ts
 * import type { DeepNonNullable } from 'type-lattice';
 *
 * type Loaded = DeepNonNullable<{ user: { tags: (string | null)[]; alias?: string | null } | undefined }>;
 * //=> { user: { tags: string[]; alias?: string } }
 * ```
 *
 * @see {@link DeepRequired}, {@link LeafRegistry}
 *
 * @category Deep
 */
export type DeepNonNullable<T, Options extends DeepOptions<Options> = {}> = T extends null | undefined
  ? never
  : T extends Primitive | void | Callable
    ? T
    : T extends MaybeSpecial<Options>
      ? T extends infer Special | NoneOnceKnown<T>
        ? NonNullableOfSpecial<Special, Options>
        : never
      : IsObject<T> extends true
        ? { [K in keyof T]: DeepNonNullable<T[K], Options> }
        : NonNullable<T>;

type NonNullableOfSpecial<T, Options extends DeepOptions<Options>> =
  ArrayForm<T, Options> extends 'writable'
    ? DeepNonNullable<ElementOf<T>, Options>[]
    : ArrayForm<T, Options> extends 'readonly'
      ? readonly DeepNonNullable<ElementOf<T>, Options>[]
      : T extends LeafUnder<Options> | BareView<T>
        ? T
        : IsTagged<T> extends true
          ? DeepNonNullable<Untagged<T>, Options> & TagsFor<T, DeepNonNullable<Untagged<T>, Options>>
          : T extends DeepContainer
            ? RebuildContainer<T, NonNullableRule<Options>>
            : { [K in keyof T]: DeepNonNullable<T[K], Options> };

interface NonNullableRule<Options extends DeepOptions<Options>> extends DeepRule {
  output: DeepNonNullable<this['input'], Options>;
  access: 'unchanged';
}
