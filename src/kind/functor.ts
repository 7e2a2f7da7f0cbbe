import type { Callable } from '../internal/function/callable.js';
import type { Kind } from './kind.js';
import type { ConstructorMark, WantedBound } from './internal/instance.js';
import type { BinaryConstructor, UnaryConstructor } from './internal/params.js';

/**
 * A constructor whose values can be mapped over.
 *
 * @remarks
 * The laws, which no type checks: mapping the identity changes nothing, and mapping two functions in turn is mapping
 * their composition.
 *
 * @typeParam F - A constructor of one argument. {@link PartialApply} makes one from a constructor of more.
 *
 * @example
 * ```ts
 * import type { Functor, Kind, TypeConstructor } from 'type-lattice';
 *
 * const arrays: Functor<'Array'> = { map: (items, f) => items.map((item) => f(item)) };
 *
 * function format<F extends TypeConstructor>(functor: Functor<F>, prices: Kind<F, number>) {
 *   return functor.map(prices, (price) => price.toFixed(2));
 * }
 *
 * const labels = format(arrays, [1, 2.5]);
 * //=> string[]
 * ```
 *
 * @see {@link Applicative}, {@link Traversable}
 *
 * @category Kinds
 */
export interface Functor<F extends UnaryConstructor<F>> {
  /** Never present in a value. It lets a call infer `F` from an instance. */
  readonly '~constructor'?: ConstructorMark<F>;
  /** Applies a function to what a value holds. While `F` is generic, the result widens to the type wanted of it. */
  readonly map: <
    A,
    B,
    Wanted extends WantedBound<F, Check, Call> = never,
    Check extends { fit(value: B): void } = { fit(value: Wanted): void },
    Call extends [Callable, 0?] = [Wanted, 0],
  >(
    source: Kind<F, A>,
    f: (value: A) => B,
  ) => Kind<F, B | Wanted>;
}

/**
 * A constructor whose values consume their argument, and can be adapted to another input.
 *
 * @remarks
 * The laws are those of {@link Functor}, with the functions composed in the opposite order.
 *
 * @typeParam F - A constructor of one argument.
 *
 * @example
 * ```ts
 * import type { Arg, ContravariantFunctor, TypeLambda } from 'type-lattice';
 *
 * type Test<T> = (value: T) => boolean;
 * interface TestOf extends TypeLambda<[value: unknown]> {
 *   result: Test<Arg<this, 0>>;
 * }
 *
 * const tests: ContravariantFunctor<TestOf> = { contramap: (test, f) => (value) => test(f(value)) };
 *
 * const isEven = (count: number) => count % 2 === 0;
 * const hasEvenLength = tests.contramap(isEven, (text: string) => text.length);
 * //=> Test<string>
 * ```
 *
 * @see {@link Functor}
 *
 * @category Kinds
 */
export interface ContravariantFunctor<F extends UnaryConstructor<F>> {
  /** Never present in a value. It lets a call infer `F` from an instance. */
  readonly '~constructor'?: ConstructorMark<F>;
  /** Applies a function to the input before the value consumes it. */
  readonly contramap: <A, B>(source: Kind<F, A>, f: (value: B) => A) => Kind<F, B>;
}

/**
 * A constructor of two parameters whose values can be mapped over in both.
 *
 * @remarks
 * The laws are those of {@link Functor}, for each parameter. While `F` is generic, `bimap` gives just what its functions
 * return: annotate their results to get a wider type.
 *
 * @typeParam F - A constructor of two arguments.
 *
 * @example
 * ```ts
 * import type { Bifunctor } from 'type-lattice';
 *
 * const maps: Bifunctor<'Map'> = {
 *   bimap: (map, first, second) => new Map(Array.from(map, ([key, value]) => [first(key), second(value)])),
 * };
 *
 * const lengths = maps.bimap(new Map([[1, 'one']]), String, (word) => word.length);
 * //=> Map<string, number>
 * ```
 *
 * @see {@link Functor}
 *
 * @category Kinds
 */
export interface Bifunctor<F extends BinaryConstructor<F>> {
  /** Never present in a value. It lets a call infer `F` from an instance. */
  readonly '~constructor'?: ConstructorMark<F>;
  /** Applies one function to what a value holds of the first parameter, and another to what it holds of the second. */
  readonly bimap: <A, B, C, D>(source: Kind<F, A, B>, first: (value: A) => C, second: (value: B) => D) => Kind<F, C, D>;
}
