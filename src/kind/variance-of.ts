import type { AnyList } from '../internal/list/list-shape.js';
import type { IsAny } from '../predicate/is-any.js';
import type { Kind, TypeConstructor } from './kind.js';
import type { ParamsOf } from './internal/params.js';
import type { BoundAt, Position, Probe } from './internal/slots.js';

/**
 * How a constructor's result follows one of its parameters: `'covariant'`, `'contravariant'`, `'invariant'`, or
 * `'bivariant'` if it is assignable both ways, as it is for a parameter that is not used.
 *
 * @remarks
 * This is the compiler's view, in which a method's parameters are bivariant: `'Array'` is covariant in spite of `push`.
 * It is measured on a few arguments, so a conditional type that singles out another may be less regular than it says.
 *
 * @typeParam F - A name in {@link KindRegistry}, or a {@link TypeLambda}.
 * @typeParam Index - The position of the parameter, from 0 to 3.
 *
 * @example
 * ```ts
 * import type { Arg, TypeLambda, VarianceOf } from 'type-lattice';
 *
 * type Handle<Input, Output> = (input: Input) => Output;
 * interface Handler extends TypeLambda<[input: unknown, output: unknown]> {
 *   result: Handle<Arg<this, 0>, Arg<this, 1>>;
 * }
 *
 * type OfInput = VarianceOf<Handler>;
 * //=> 'contravariant'
 * type OfOutput = VarianceOf<Handler, 1>;
 * //=> 'covariant'
 * ```
 *
 * @see {@link Covariant}, {@link Contravariant} and {@link Invariant} to give an unused parameter a variance.
 *
 * @category Kinds
 */
export type VarianceOf<F extends TypeConstructor, Index extends 0 | 1 | 2 | 3 = 0> =
  IsAny<F> extends true
    ? 'covariant' | 'contravariant' | 'invariant' | 'bivariant'
    : F extends unknown
      ? { [Each in Index]: NameVariance<BrokenDirections<F, Each, OrderedPairs<ParamsOf<F>, Each>>> }[Index]
      : never;

type NameVariance<Broken> = 'up' extends Broken
  ? 'down' extends Broken
    ? 'invariant'
    : 'contravariant'
  : 'down' extends Broken
    ? 'covariant'
    : 'bivariant';

/** Pairs of a narrower and a wider argument. The literals are for constructors that treat keys or primitives apart. */
type OrderedPairs<Params extends AnyList, Index extends Position, Bound = BoundAt<Params, Index>> =
  | [never, Bound]
  | [Probe<Params, Index>, Bound]
  | [Extract<'a' | 0 | true, Bound>, Bound]
  | [Extract<'a', Bound>, Extract<'a' | 'b', Bound>];

/** `'up'` if some narrower argument's result is not assignable to the wider one's, and `'down'` for the reverse. */
type BrokenDirections<F extends TypeConstructor, Index, Pair> = Pair extends [infer Narrow, infer Wide]
  ? | ([KindVarying<F, Index, Narrow>] extends [KindVarying<F, Index, Wide>] ? never : 'up')
    | ([KindVarying<F, Index, Wide>] extends [KindVarying<F, Index, Narrow>] ? never : 'down')
  : never;

type KindVarying<F extends TypeConstructor, Index, Varied> = Kind<
  F,
  0 extends Index ? Varied : Probe<ParamsOf<F>, 0>,
  1 extends Index ? Varied : Probe<ParamsOf<F>, 1>,
  2 extends Index ? Varied : Probe<ParamsOf<F>, 2>,
  3 extends Index ? Varied : Probe<ParamsOf<F>, 3>
>;
