import type { AnyList } from '../internal/list/list-shape.js';
import type { Kind } from './kind.js';
import type { ParamsOf, Taking } from './internal/params.js';
import type { Arg, TypeLambda } from './type-lambda.js';

/**
 * A constructor with its first two parameters swapped, bounds and all. The others stay in place.
 *
 * @typeParam F - A constructor of at least two parameters.
 *
 * @example
 * ```ts
 * import type { Flip, Kind, PartialApply } from 'type-lattice';
 *
 * type CountOf = PartialApply<Flip<'Map'>, [number]>;
 * type Visits = Kind<CountOf, string>;
 * //=> Map<string, number>
 * ```
 *
 * @see {@link PartialApply}
 *
 * @category Kinds
 */
export interface Flip<F extends Taking<F, 2 | 3 | 4, 'must take at least two arguments'>> extends TypeLambda<
  FlippedParams<ParamsOf<F>>
> {
  readonly '~delegates': true;
  readonly result: Kind<F, Arg<this, 1>, Arg<this, 0>, Arg<this, 2>, Arg<this, 3>>;
}

type FlippedParams<Params extends AnyList> = Params extends readonly [infer First, infer Second, ...infer Others]
  ? [Second, First, ...Others]
  : Params;
