import type { Callable } from '../internal/function/callable.js';
import type { Functor } from './functor.js';
import type { Kind } from './kind.js';
import type { ConstructorMark, WantedBound } from './internal/instance.js';
import type { UnaryConstructor } from './internal/params.js';

/**
 * A {@link Functor} that can wrap a plain value, and combine values that do not depend on each other.
 *
 * @remarks
 * The laws: `ap(of(f), source)` is `map(source, f)`, `ap(of(f), of(x))` is `of(f(x))`, and the way in which a chain of
 * `ap` is grouped does not matter.
 *
 * While `F` is generic, `of` and `map` widen their result to the type that is wanted of it, unless that is a function.
 * Only the compiler uses their type parameters from `Wanted` on: an instance is written as if they were not there.
 *
 * @typeParam F - A constructor of one argument.
 *
 * @example
 * ```ts
 * import type { Applicative, Kind, TypeConstructor } from 'type-lattice';
 *
 * function label<F extends TypeConstructor>(F: Applicative<F>, name: Kind<F, string>, age: Kind<F, number>) {
 *   const awaitingAge = F.map(name, (text) => (years: number) => `${text} (${years})`);
 *   return F.ap(awaitingAge, age);
 * }
 *
 * declare const promises: Applicative<'Promise'>;
 * const caption = label(promises, promises.of('Oak'), promises.of(90));
 * //=> Promise<string>
 * ```
 *
 * @see {@link Monad}, {@link Traversable}
 *
 * @category Kinds
 */
export interface Applicative<F extends UnaryConstructor<F>> extends Functor<F> {
  /** Never present in a value. It lets a call infer `F` from an instance. */
  readonly '~constructor'?: ConstructorMark<F>;
  /** Wraps a plain value. While `F` is generic, the result widens to the type that is wanted of it. */
  readonly of: <
    A,
    Wanted extends WantedBound<F, Check, Call> = never,
    Check extends { fit(value: A): void } = { fit(value: Wanted): void },
    Call extends [Callable, 0?] = [Wanted, 0],
  >(
    value: A,
  ) => Kind<F, A | Wanted>;
  /** Applies a wrapped function to a wrapped argument. */
  readonly ap: <A, B>(functions: Kind<F, (value: A) => B>, source: Kind<F, A>) => Kind<F, B>;
}

/**
 * An {@link Applicative} in which a step can depend on the result of the one before.
 *
 * @remarks
 * The laws: `flatMap(of(x), f)` is `f(x)`, `flatMap(source, of)` is `source`, and the way in which a chain of `flatMap`
 * is grouped does not matter.
 *
 * @typeParam F - A constructor of one argument.
 *
 * @example
 * ```ts
 * import type { Monad } from 'type-lattice';
 *
 * const arrays: Monad<'Array'> = {
 *   of: (value) => [value],
 *   map: (items, f) => items.map((item) => f(item)),
 *   ap: (functions, items) => functions.flatMap((f) => items.map((item) => f(item))),
 *   flatMap: (items, f) => items.flatMap((item) => f(item)),
 * };
 *
 * const words = arrays.flatMap(['to be', 'or not'], (line) => line.split(' '));
 * //=> string[]
 * ```
 *
 * @see {@link Applicative}
 *
 * @category Kinds
 */
export interface Monad<F extends UnaryConstructor<F>> extends Applicative<F> {
  /** Never present in a value. It lets a call infer `F` from an instance. */
  readonly '~constructor'?: ConstructorMark<F>;
  /** Applies a function that itself gives a wrapped value, and leaves one layer. */
  readonly flatMap: <A, B>(source: Kind<F, A>, f: (value: A) => Kind<F, B>) => Kind<F, B>;
}
