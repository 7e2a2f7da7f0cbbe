import type { Kind, TypeConstructor } from './kind.js';
import type { ParamsOf, UnaryConstructor } from './internal/params.js';
import type { Arg, TypeLambda } from './type-lambda.js';

/**
 * The constructor that applies `Inner`, then `Outer`: `Outer<Inner<A>>`.
 *
 * @remarks
 * It has the parameters of `Inner`, and is associative. It resolves in generic code too, so two instances of a type
 * class compose with no cast. If `Inner` gives a type outside the bound of `Outer`, the result is a {@link Violation}.
 *
 * Compositions nest 16 deep. At about twice that the compiler gives up with an error, so use {@link Pipe} for long
 * chains.
 *
 * @typeParam Outer - The constructor applied last. It takes one argument.
 * @typeParam Inner - The constructor applied first.
 *
 * @example
 * ```ts
 * import type { Compose, Kind } from 'type-lattice';
 *
 * type Rows = Kind<Compose<'Promise', 'Array'>, string>;
 * //=> Promise<string[]>
 * ```
 *
 * @see {@link Pipe}
 *
 * @category Kinds
 */
export interface Compose<Outer extends UnaryConstructor<Outer>, Inner extends TypeConstructor> extends TypeLambda<
  ParamsOf<Inner>
> {
  readonly '~delegates': true;
  readonly result: Kind<Outer, Kind<Inner, Arg<this, 0>, Arg<this, 1>, Arg<this, 2>, Arg<this, 3>>>;
}
