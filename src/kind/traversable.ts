import type { Functor } from './functor.js';
import type { Kind, TypeConstructor } from './kind.js';
import type { Applicative } from './monad.js';
import type { ConstructorMark } from './internal/instance.js';
import type { UnaryConstructor } from './internal/params.js';

/**
 * A constructor whose values can be folded into one result.
 *
 * @typeParam F - A constructor of one argument.
 *
 * @example
 * ```ts
 * import type { Foldable, Kind, TypeConstructor } from 'type-lattice';
 *
 * const sets: Foldable<'Set'> = {
 *   reduce: (members, initial, f) => [...members].reduce((soFar, member) => f(soFar, member), initial),
 * };
 *
 * function sum<F extends TypeConstructor>(foldable: Foldable<F>, numbers: Kind<F, number>) {
 *   return foldable.reduce(numbers, 0, (total, next) => total + next);
 * }
 *
 * const total = sum(sets, new Set([1, 2]));
 * //=> number
 * ```
 *
 * @see {@link Traversable}
 *
 * @category Kinds
 */
export interface Foldable<F extends UnaryConstructor<F>> {
  /** Never present in a value. It lets a call infer `F` from an instance. */
  readonly '~constructor'?: ConstructorMark<F>;
  /** Folds what a value holds, from left to right. */
  readonly reduce: <A, B>(source: Kind<F, A>, initial: B, f: (soFar: B, value: A) => B) => B;
}

/**
 * A container that can run an effect for each thing it holds, and collect the results in the same shape.
 *
 * @remarks
 * `traverse` takes the {@link Applicative} in a call of its own, because the compiler can infer `B` from a
 * `Kind<Effect, B>` only once `Effect` is known.
 *
 * The laws: traversing with `'Identity'` is `map`, and two traversals in turn are one with their {@link Compose}.
 *
 * @typeParam F - A constructor of one argument.
 *
 * @example
 * ```ts
 * import type { Applicative, Traversable } from 'type-lattice';
 *
 * declare const arrays: Traversable<'Array'>;
 * declare const promises: Applicative<'Promise'>;
 *
 * const lengths = arrays.traverse(promises)(['a', 'bc'], async (word) => word.length);
 * //=> Promise<number[]>
 * ```
 *
 * @see {@link Foldable}
 *
 * @category Kinds
 */
export interface Traversable<F extends UnaryConstructor<F>> extends Functor<F>, Foldable<F> {
  /** Never present in a value. It lets a call infer `F` from an instance. */
  readonly '~constructor'?: ConstructorMark<F>;
  /** Maps each thing to an effect, and combines the effects from left to right. */
  readonly traverse: <Effect extends TypeConstructor>(
    applicative: Applicative<Effect>,
  ) => <A, B>(source: Kind<F, A>, f: (value: A) => Kind<Effect, B>) => Kind<Effect, Kind<F, B>>;
}
