import type { Callable } from '../../internal/function/callable.js';

/** The type that the value of a `pipe` is checked against. */
// The first step cannot take a `StepInput`: a literal such as `{ size: 's' }` keeps its narrow type only if `Value` is
// inferred from that step. So the value is inferred apart, as `Given`, and the step is held to it unless a narrower
// reading of it may fit. The arrays let the tests resolve in generic code. The index is a `NoInfer` that never prints.
export type PipedValue<Value, Given> = Given[] extends Value[]
  ? Given
  : Given[] extends (Value | WithoutLiterals<Value>)[]
    ? Value
    : Given;

/** What the first step must take besides `Value`: the value as given if no reading of it fits, and else `never`. */
export type PipedMisfit<Value, Given> = Given[] extends (Value | WithoutLiterals<Value>)[]
  ? never
  : [Given][Given extends unknown ? 0 : never];

/** What the compiler infers for an expression of type `T` that is written with no context. */
type WithoutLiterals<T> = T extends string | number | bigint | boolean
  ? PrimitiveKindOfLiteral<T>
  : T extends Callable
    ? T
    : T extends readonly (infer Element)[]
      ? readonly WithoutLiterals<Element>[]
      : { [K in keyof T]: WithoutLiterals<T[K]> };

type PrimitiveKindOfLiteral<T> = T extends string
  ? string
  : T extends number
    ? number
    : T extends bigint
      ? bigint
      : boolean;
