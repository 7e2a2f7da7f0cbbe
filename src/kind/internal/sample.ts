import type { AnyList } from '../../internal/list/list-shape.js';
import type { Kind, TypeConstructor } from '../kind.js';
import type { ParamsOf } from './params.js';
import type { BoundAt, Probe } from './slots.js';

/** A constructor's result for arguments that nothing else resembles, within the bounds of `Params`. */
export type SampleOf<F extends TypeConstructor, Params extends AnyList = ParamsOf<F>> = Kind<
  F,
  Probe<Params, 0>,
  Probe<Params, 1>,
  Probe<Params, 2>,
  Probe<Params, 3>
>;

/** A constructor's result for the widest arguments that `Params` allows. */
export type WidestOf<F extends TypeConstructor, Params extends AnyList = ParamsOf<F>> = Kind<
  F,
  BoundAt<Params, 0>,
  BoundAt<Params, 1>,
  BoundAt<Params, 2>,
  BoundAt<Params, 3>
>;
