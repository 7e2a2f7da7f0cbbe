import type { Violation } from '../core/violation.js';
import type { Guarded } from './guarded.js';
import type { KindName, KindRegistry } from './kind-registry.js';
import type { AnyLambda, Invoke } from './slots.js';

/**
 * A name in {@link KindRegistry}, or a {@link TypeLambda}.
 *
 * @category Kinds
 */
export type TypeConstructor = KindName | AnyLambda;

/**
 * Applies a type constructor to its arguments.
 *
 * @typeParam F - A name in {@link KindRegistry}, or a {@link TypeLambda}.
 * @typeParam A - The first argument.
 * @typeParam B - The second argument.
 * @typeParam C - The third argument.
 * @typeParam D - The fourth argument.
 *
 * @example
 * ```ts
 * import type { Kind } from 'type-lattice';
 *
 * type Names = Kind<'Array', string>;
 * //=> string[]
 * ```
 *
 * @category Kinds
 */
export type Kind<F extends TypeConstructor, A, B = unknown, C = unknown, D = unknown> = F extends {
  '~open': true;
  result: unknown;
}
  ? Invoke<F, A, B, C, D>
  : F extends KindName
    ? KindRegistry<A, B, C, D>[F]
    : F extends { '~bounds': infer Bounds; result: unknown }
      ? Guarded<[A, B, C, D], Bounds, Invoke<F, A, B, C, D>, Violation<'argument out of bounds', A>>
      : never;
