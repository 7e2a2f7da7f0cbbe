import type { DeepOptions, LeafUnder } from '../core/deep-options.js';
import type { Primitive } from '../core/primitive.js';
import type { DeepContainer, RebuildContainer } from './container.js';
import type { UnknownIfOpaque } from './opaque.js';
import type { DeepRule } from './rule.js';

/**
 * Makes every property optional, at every depth.
 *
 * @remarks
 * Leaves (primitives, functions, dates, DOM nodes and so on) are taken whole. Arrays, tuples, maps, sets and promises keep
 * their shape, and neither their elements nor the values of an index signature gain `undefined`.
 *
 * In generic code `T` is assignable to `DeepPartial<T>`, and `T` is never inferred from a `DeepPartial<T>` argument, so a
 * patch cannot widen it. Each level is worked out when it is read: there is no depth limit, and types may be recursive.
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
// The steps stay in one alias, where recursion passes `Options` on at no cost. Mapping over `Partial<T>` takes its
// modifiers without the `undefined` that `?` would add to an index signature.
export type DeepPartial<T, Options extends DeepOptions<Options> = {}> =
  unknown extends UnknownIfOpaque<T>
    ? [T][ZeroOnceKnown<T>]
    : [
        T extends Primitive
          ? T
          : T extends LeafUnder<Options>
            ? T
            : T extends DeepContainer
              ? RebuildContainer<T, PartialRule<Options>>
              : { [K in keyof Partial<T>]: DeepPartial<T[K], Options> },
      ][ZeroOnceKnown<T>];

/** Nothing is inferred to `[X][ZeroOnceKnown<T>]`. Unlike `NoInfer<X>`, it is plain `X` once `T` is known. */
type ZeroOnceKnown<T> = unknown extends T ? 0 : 0;

interface PartialRule<Options extends DeepOptions<Options>> extends DeepRule {
  output: DeepPartial<this['input'], Options>;
  access: 'unchanged';
}
