import type { Primitive } from '../basic/primitive.js';
import type { DeepContainer, RebuildContainer } from '../internal/deep/container.js';
import type { DeepOptions, LeafUnder } from '../internal/deep/deep-options.js';
import type { DeepRule } from '../internal/deep/deep-rule.js';
import type { MaybeSpecial } from '../internal/deep/maybe-special.js';
import type { BareView } from '../internal/deep/platform-leaf.js';
import type { Callable } from '../internal/function/callable.js';
import type { PresentValue } from '../internal/key/present-value.js';
import type { TagsFor, Untagged } from '../internal/key/tag-key.js';
import type { AnyList, IsBareTuple } from '../internal/list/list-shape.js';
import type { IsObject } from './internal/is-object.js';
import type { NoneOnceKnown } from './internal/opaque.js';
import type { ArrayForm, ElementOf } from './internal/plain-array.js';
import type { IsTagged } from './internal/tags.js';

/**
 * Makes every property and every tuple element required, at every depth.
 *
 * @remarks
 * Only the `undefined` that comes from a `?` is removed. `null` stays, and so does an `undefined` in a required
 * property, an array or an index signature. Without `exactOptionalPropertyTypes` the compiler cannot tell
 * `a?: X | undefined` from `a?: X`, and both become `a: X`.
 *
 * Leaves (primitives, functions, dates, DOM nodes and so on) are taken whole. Each level is worked out when it is read:
 * there is no depth limit, and types may be recursive.
 *
 * @typeParam T - The type to transform.
 * @typeParam Options - `{ leaf: Type }` takes more types whole.
 *
 * @example
 * ```ts
 * import type { DeepRequired } from 'type-lattice';
 *
 * type Settings = DeepRequired<{ net?: { port?: number }; proxy?: string | null; note: string | undefined }>;
 * //=> { net: { port: number }; proxy: string | null; note: string | undefined }
 * ```
 *
 * @see {@link DeepPartial}, {@link DeepNonNullable}, {@link LeafRegistry}
 *
 * @category Deep
 */
export type DeepRequired<T, Options extends DeepOptions<Options> = {}> = T extends Primitive | Callable
  ? T
  : T extends MaybeSpecial<Options>
    ? T extends infer Special | NoneOnceKnown<T>
      ? RequiredOfSpecial<Special, Options>
      : never
    : IsObject<T> extends true
      ? { [K in keyof T]-?: DeepRequired<T[K], Options> }
      : T;

type RequiredOfSpecial<T, Options extends DeepOptions<Options>> =
  ArrayForm<T, Options> extends 'writable'
    ? DeepRequired<ElementOf<T>, Options>[]
    : ArrayForm<T, Options> extends 'readonly'
      ? readonly DeepRequired<ElementOf<T>, Options>[]
      : T extends LeafUnder<Options> | BareView<T>
        ? T
        : IsTagged<T> extends true
          ? DeepRequired<Untagged<T>, Options> & TagsFor<T, DeepRequired<Untagged<T>, Options>>
          : T extends DeepContainer
            ? RebuildContainer<WithEveryElement<T>, RequiredRule<Options>>
            : { [K in keyof T]-?: DeepRequired<T[K], Options> };

interface RequiredRule<Options extends DeepOptions<Options>> extends DeepRule {
  output: DeepRequired<this['input'], Options>;
  access: 'unchanged';
}

/** A container with no optional element. */
type WithEveryElement<T> = T extends AnyList
  ? IsBareTuple<T> extends true
    ? Unboxed<BoxedRequired<T>>
    : T & RequiredPositions<T>
  : T;

type RequiredPositions<T> = { [K in keyof T as Extract<K, `${number}`>]-?: T[K] };

// On a tuple, `-?` also takes out an `undefined` that was written, unless a box hides it.
type BoxedRequired<T> = { [K in keyof T]-?: [PresentValue<T, K>] };

type Unboxed<Boxes> = { [K in keyof Boxes]: Boxes[K] extends [infer Element] ? Element : never };
