import type { DeepOptions, LeafUnder } from '../internal/deep/deep-options.js';
import type { DeepContainer, RebuildContainer } from '../internal/deep/container.js';
import type { DeepRule } from '../internal/deep/deep-rule.js';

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
export type DeepWritable<T, Options extends DeepOptions<Options> = {}> =
  T extends LeafUnder<Options>
    ? T
    : T extends DeepContainer
      ? RebuildContainer<T, WritableRule<Options>>
      : T extends object
        ? { -readonly [K in keyof T]: DeepWritable<T[K], Options> }
        : T;

interface WritableRule<Options extends DeepOptions<Options>> extends DeepRule {
  output: DeepWritable<this['input'], Options>;
  access: 'writable';
}
