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
 * Makes every property, array, tuple, map and set readonly, at every depth.
 *
 * @remarks
 * Leaves (primitives, functions, dates, DOM nodes and so on) are taken whole, and methods are kept, so
 * `date.setTime(0)` still compiles. As with `Readonly`, the compiler lets an object with readonly properties be
 * assigned to a writable one.
 *
 * In generic code `T` is assignable to `DeepReadonly<T>`. Each level is worked out when it is read: there is no depth
 * limit, and types may be recursive.
 *
 * @typeParam T - The type to transform.
 * @typeParam Options - `{ leaf: Type }` takes more types whole.
 *
 * @example
 * ```ts
 * import type { DeepReadonly } from 'type-lattice';
 *
 * type State = DeepReadonly<{ rows: { id: number }[]; tags: Set<string> }>;
 * //=> { readonly rows: readonly { readonly id: number }[]; readonly tags: ReadonlySet<string> }
 * ```
 *
 * @see {@link DeepWritable}, {@link LeafRegistry}
 *
 * @category Deep
 */
// Plain objects are mapped here and not in a helper, since an alias that calls itself passes `Options` on at no cost.
// Any type but `never` would do on the left of the first test: this one holds generic options back under this name.
export type DeepReadonly<T, Options extends DeepOptions<Options> = {}> =
  MaybeSpecial<Options> extends OpaqueVerdicts[unknown extends T ? VerdictOnTop<T> : 'known']
    ? T
    : T extends Primitive | Callable
      ? T
      : T extends MaybeSpecial<Options>
        ? ReadonlyOfSpecial<T, Options>
        : { readonly [K in keyof T]: DeepReadonly<T[K], Options> };

type ReadonlyOfSpecial<T, Options extends DeepOptions<Options>> =
  ArrayForm<T, Options> extends 'writable' | 'readonly'
    ? readonly DeepReadonly<ElementOf<T>, Options>[]
    : T extends infer Special | NoneOnceKnown<T>
      ? ReadonlyOfNonArray<Special, Options>
      : never;

type ReadonlyOfNonArray<T, Options extends DeepOptions<Options>> = T extends LeafUnder<Options> | BareView<T>
  ? T
  : IsTagged<T> extends true
    ? DeepReadonly<Untagged<T>, Options> & TagsFor<T, DeepReadonly<Untagged<T>, Options>>
    : T extends DeepContainer
      ? RebuildContainer<T, ReadonlyRule<Options>>
      : { readonly [K in keyof T]: DeepReadonly<T[K], Options> };

interface ReadonlyRule<Options extends DeepOptions<Options>> extends DeepRule {
  output: DeepReadonly<this['input'], Options>;
  access: 'readonly';
}
