import type { AnyList } from '../internal/list/list-shape.js';
import type { WhileGeneric } from '../internal/generic/while-generic.js';
import type { ArgsFor, JoinedResult } from './internal/args.js';
import type { TypeConstructor } from './kind.js';
import type { ParamsOf } from './internal/params.js';
import type { Arg, TypeLambda } from './type-lambda.js';

/**
 * A constructor with its first arguments fixed. They are checked where it is written.
 *
 * @remarks
 * This is how a type of several parameters gets an instance of a type class, which varies only one. To fix the second
 * argument, {@link Flip} the constructor first.
 *
 * @typeParam F - A name in {@link KindRegistry}, or a {@link TypeLambda}.
 * @typeParam Args - A tuple of the leading arguments.
 *
 * @example
 * ```ts
 * import type { Kind, PartialApply } from 'type-lattice';
 *
 * type ById = PartialApply<'Map', [string]>;
 * type Birthdays = Kind<ById, Date>;
 * //=> Map<string, Date>
 * ```
 *
 * @see {@link Flip}
 *
 * @category Kinds
 */
export interface PartialApply<
  F extends TypeConstructor,
  Args extends LeadingArgs<ArgsFor<F>> | WhileGeneric<F, AnyList>,
> extends TypeLambda<ParamsAfter<ParamsOf<F>, Args>> {
  readonly '~delegates': true;
  readonly result: JoinedResult<F, Args, [Arg<this, 0>, Arg<this, 1>, Arg<this, 2>, Arg<this, 3>]>;
}

/** A tuple of arguments, and each shorter start of it. */
type LeadingArgs<Args> = Args extends readonly [...infer Leading, unknown]
  ? Args | LeadingArgs<Readonly<Leading>>
  : Args;

type ParamsAfter<Params extends AnyList, Fixed> = Fixed extends readonly [unknown, ...infer OtherFixed]
  ? Params extends readonly [unknown, ...infer OtherParams]
    ? ParamsAfter<OtherParams, OtherFixed>
    : Params
  : Params;
