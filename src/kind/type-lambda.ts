import type { BoundAt, EmptySlots, Position } from './slots.js';

/**
 * A type constructor written in place.
 *
 * @typeParam Params - The bounds of the parameters.
 * @typeParam Result - The bound of the result.
 *
 * @category Kinds
 */
export interface TypeLambda<
  Params extends readonly unknown[] = unknown[],
  Result = unknown,
> extends EmptySlots<Params> {
  readonly '~params': Params;
  readonly '~bounds': Bounds<Params>;
  readonly '~open': number extends Params['length']
    ? boolean
    : [unknown, unknown, unknown, unknown] extends Bounds<Params>
      ? true
      : false;
  readonly result: Result;
}

/**
 * An argument of a {@link TypeLambda}.
 *
 * @typeParam Lambda - Always `this`.
 * @typeParam Index - The position of the argument, from 0 to 3.
 *
 * @category Kinds
 */
export type Arg<Lambda extends TypeLambda, Index extends Position> = Lambda[`~${Index}`];

type Bounds<Params extends readonly unknown[]> = [
  BoundAt<Params, 0>,
  BoundAt<Params, 1>,
  BoundAt<Params, 2>,
  BoundAt<Params, 3>,
];
