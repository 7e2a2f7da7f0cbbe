import type { IsAny } from '../core/is-any.js';
import type { Violation } from '../core/violation.js';
import type { Kind, TypeConstructor } from './kind.js';
import type { HasFixedLength, IsRefusal, PastLoopLimit, TooLongToLoop } from './loop.js';
import type { ParamsOf, Takes } from './params.js';
import type { BoundAt } from './slots.js';

/**
 * Passes a type through constructors, from left to right.
 *
 * @remarks
 * A step that does not take one argument, or does not accept what reaches it, ends the pipe with a {@link Violation} that
 * gives its number, counted from 1, the step and its input. So does a step whose own result is a `Violation`.
 *
 * The limit is 500 steps. A pipe waits for a generic `Value` wherever a step has to look at it.
 *
 * @typeParam Value - The type that enters the first step.
 * @typeParam Steps - A tuple of constructors.
 *
 * @example
 * ```ts
 * import type { Arg, Pipe, TypeLambda, Violation } from 'type-lattice';
 *
 * interface Upper extends TypeLambda<[text: string], string> {
 *   result: Uppercase<Arg<this, 0>>;
 * }
 *
 * type Methods = Pipe<'get' | 'put', [Upper, 'Set']>;
 * //=> Set<'GET' | 'PUT'>
 * type Backwards = Pipe<'get', ['Set', Upper]>;
 * //=> Violation<'step 2 does not accept its input', { step: Upper; input: Set<'get'> }>
 * ```
 *
 * @see {@link Compose} for a constructor that is yet to be applied.
 *
 * @category Kinds
 */
export type Pipe<Value, Steps extends readonly TypeConstructor[]> = Steps extends unknown
  ? IsAny<Steps> extends true
    ? Steps
    : HasFixedLength<Steps> extends false
      ? Violation<'must be a tuple of fixed length', Steps>
      : PastLoopLimit extends keyof Steps
        ? TooLongToLoop<Steps>
        : RunSteps<Value, Steps, [unknown]>
  : never;

/** `Counter` has one element for each step so far, this one included. */
type RunSteps<Value, Steps, Counter extends unknown[]> = Steps extends readonly [
  infer Step extends TypeConstructor,
  ...infer Later,
]
  ? [StepFault<Step, Value>] extends [never]
    ? RunSteps<Kind<Step, Value>, Later, [...Counter, unknown]>
    : Violation<`step ${Counter['length']} ${StepFault<Step, Value>}`, { step: Step; input: Value }>
  : Value;

// Arrays are compared at once where bare types would wait, so a generic value passes a step that has no bound.
type StepFault<Step extends TypeConstructor, Value> =
  Takes<Step, 1> extends true
    ? Value[] extends BoundAt<ParamsOf<Step>, 0>[]
      ? RefusalOf<Kind<Step, Value>>
      : 'does not accept its input'
    : 'must take one argument';

type RefusalOf<Result> = IsRefusal<Result> extends true ? `failed: ${MessageOf<Result>}` : never;
type MessageOf<Refusal> = Refusal extends Violation<infer Message> ? Message : never;
