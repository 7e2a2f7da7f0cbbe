import type { AnyList } from '../../internal/list/list-shape.js';
import type { Kind, TypeConstructor } from '../kind.js';
import type { ParamsOf } from './params.js';

/** The arguments that a constructor accepts. */
export type ArgsFor<F> = number extends ParamsOf<F>['length']
  ? readonly [unknown?, unknown?, unknown?, unknown?]
  : Readonly<ParamsOf<F>>;

/** `Kind`, for the first four of `Leading` followed by `Trailing`. */
export type JoinedResult<F extends TypeConstructor, Leading, Trailing extends AnyList> = Leading extends AnyList
  ? FirstFourResult<F, [...Leading, ...Trailing]>
  : never;

type FirstFourResult<F extends TypeConstructor, Args extends AnyList> = Kind<F, Args[0], Args[1], Args[2], Args[3]>;
