import type { IsAny } from '../predicate/is-any.js';
import type { IsTop } from '../internal/union/is-top.js';
import type { NextIndex } from '../internal/list/next-index.js';
import type { Violation } from '../basic/violation.js';
import type { Kind, TypeConstructor } from './kind.js';
import type { FixedLengthFault, IsRefusal } from './internal/loop.js';
import type { ParamsOf, Takes } from './internal/params.js';
import type { BoundAt } from './internal/slots.js';

/**
 * Passes a type through constructors, from left to right.
 *
 * @remarks
 * A step that does not take one argument, or does not accept what reaches it, ends the pipe with a {@link Violation}
 * that gives its number, counted from 1, the step and its input. So does a step whose own result is a `Violation`.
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
// Should the loop have to wait for a generic type, this conditional waits too. So hovers and declaration files show
// `Pipe<…>`, where the compiler would otherwise write out half a loop.
export type Pipe<Value, Steps extends readonly TypeConstructor[]> =
  StartPipe<Value, Steps> extends infer Result ? Result : never;

type StartPipe<Value, Steps extends readonly TypeConstructor[]> =
  IsAny<Steps> extends true
    ? Steps
    : Steps extends unknown
      ? [FixedLengthFault<Steps>] extends [never]
        ? RunSteps<Value, Steps, '0'>
        : FixedLengthFault<Steps>
      : never;

type RunSteps<Value, Steps, Key extends string> = Key extends keyof Steps
  ? Steps[Key] extends infer Step extends TypeConstructor
    ? [StepFault<Step, Value>] extends [never]
      ? RunSteps<Kind<Step, Value>, Steps, NextIndex<Key>>
      : Violation<`step ${NextIndex<Key>} ${StepFault<Step, Value>}`, { step: Step; input: Value }>
    : never
  : Value;

type StepFault<Step extends TypeConstructor, Value> = Step extends unknown
  ? Takes<Step, 1> extends true
    ? IsWithinBound<Value, BoundAt<ParamsOf<Step>, 0>> extends true
      ? RefusalOf<Kind<Step, Value>>
      : 'does not accept its input'
    : 'must take one argument'
  : never;

/** The first test lets a generic value pass a step that has no bound. */
type IsWithinBound<Value, Bound> = IsTop<Bound> extends true ? true : [Value] extends [Bound] ? true : false;

type RefusalOf<Result> = IsRefusal<Result> extends true ? `failed: ${MessageOf<Result>}` : never;
type MessageOf<Refusal> = Refusal extends Violation<infer Message> ? Message : never;
