import type { Callable } from '../internal/function/callable.js';
import type { StepInput } from './internal/step-input.js';

/**
 * The signature of a `pipe`, which passes a value through up to 20 steps, from left to right.
 *
 * @remarks
 * Each step gets its parameter type from the one before, and a step that cannot take it is where the error lands. The
 * exception is a value that only has the wrong literal type for the first step: that error lands on the value.
 *
 * Steps must be written out: a spread array of them is refused.
 *
 * @example
 * ```ts
 * import type { PipeFunction } from 'type-lattice';
 *
 * const pipe: PipeFunction = (value: unknown, ...steps: ((value: unknown) => unknown)[]) =>
 *   steps.reduce((result, step) => step(result), value);
 *
 * const width = pipe(12.5, (price) => price.toFixed(2), (text) => text.length);
 * //=> number
 *
 * pipe(
 *   12.5,
 *   (price) => price * 2,
 *   //@ts-expect-error Type 'number' is not assignable to type 'string'
 *   (text: string) => text.length,
 * );
 * ```
 *
 * @see {@link FlowFunction}, which builds a function in place of a result.
 *
 * @category Functions
 */
export interface PipeFunction {
  <Value>(value: Value): Value;
  <Value, Result1, Given = Value>(
    value: PipedValue<Value, Given>,
    step1: (value: Value | PipedMisfit<Value, Given>) => Result1,
  ): Result1;
  <Value, Result1, Result2, Given = Value, Unset = never>(
    value: PipedValue<Value, Given>,
    step1: (value: Value | PipedMisfit<Value, Given>) => Result1,
    step2: (value: StepInput<Result1, Unset>) => Result2,
  ): Result2;
  <Value, Result1, Result2, Result3, Given = Value, Unset = never>(
    value: PipedValue<Value, Given>,
    step1: (value: Value | PipedMisfit<Value, Given>) => Result1,
    step2: (value: StepInput<Result1, Unset>) => Result2,
    step3: (value: StepInput<Result2, Unset>) => Result3,
  ): Result3;
  <Value, Result1, Result2, Result3, Result4, Given = Value, Unset = never>(
    value: PipedValue<Value, Given>,
    step1: (value: Value | PipedMisfit<Value, Given>) => Result1,
    step2: (value: StepInput<Result1, Unset>) => Result2,
    step3: (value: StepInput<Result2, Unset>) => Result3,
    step4: (value: StepInput<Result3, Unset>) => Result4,
  ): Result4;
  <Value, Result1, Result2, Result3, Result4, Result5, Given = Value, Unset = never>(
    value: PipedValue<Value, Given>,
    step1: (value: Value | PipedMisfit<Value, Given>) => Result1,
    step2: (value: StepInput<Result1, Unset>) => Result2,
    step3: (value: StepInput<Result2, Unset>) => Result3,
    step4: (value: StepInput<Result3, Unset>) => Result4,
    step5: (value: StepInput<Result4, Unset>) => Result5,
  ): Result5;
  <Value, Result1, Result2, Result3, Result4, Result5, Result6, Given = Value, Unset = never>(
    value: PipedValue<Value, Given>,
    step1: (value: Value | PipedMisfit<Value, Given>) => Result1,
    step2: (value: StepInput<Result1, Unset>) => Result2,
    step3: (value: StepInput<Result2, Unset>) => Result3,
    step4: (value: StepInput<Result3, Unset>) => Result4,
    step5: (value: StepInput<Result4, Unset>) => Result5,
    step6: (value: StepInput<Result5, Unset>) => Result6,
  ): Result6;
  <Value, Result1, Result2, Result3, Result4, Result5, Result6, Result7, Given = Value, Unset = never>(
    value: PipedValue<Value, Given>,
    step1: (value: Value | PipedMisfit<Value, Given>) => Result1,
    step2: (value: StepInput<Result1, Unset>) => Result2,
    step3: (value: StepInput<Result2, Unset>) => Result3,
    step4: (value: StepInput<Result3, Unset>) => Result4,
    step5: (value: StepInput<Result4, Unset>) => Result5,
    step6: (value: StepInput<Result5, Unset>) => Result6,
    step7: (value: StepInput<Result6, Unset>) => Result7,
  ): Result7;
  <Value, Result1, Result2, Result3, Result4, Result5, Result6, Result7, Result8, Given = Value, Unset = never>(
    value: PipedValue<Value, Given>,
    step1: (value: Value | PipedMisfit<Value, Given>) => Result1,
    step2: (value: StepInput<Result1, Unset>) => Result2,
    step3: (value: StepInput<Result2, Unset>) => Result3,
    step4: (value: StepInput<Result3, Unset>) => Result4,
    step5: (value: StepInput<Result4, Unset>) => Result5,
    step6: (value: StepInput<Result5, Unset>) => Result6,
    step7: (value: StepInput<Result6, Unset>) => Result7,
    step8: (value: StepInput<Result7, Unset>) => Result8,
  ): Result8;
  <
    Value,
    Result1,
    Result2,
    Result3,
    Result4,
    Result5,
    Result6,
    Result7,
    Result8,
    Result9,
    Given = Value,
    Unset = never,
  >(
    value: PipedValue<Value, Given>,
    step1: (value: Value | PipedMisfit<Value, Given>) => Result1,
    step2: (value: StepInput<Result1, Unset>) => Result2,
    step3: (value: StepInput<Result2, Unset>) => Result3,
    step4: (value: StepInput<Result3, Unset>) => Result4,
    step5: (value: StepInput<Result4, Unset>) => Result5,
    step6: (value: StepInput<Result5, Unset>) => Result6,
    step7: (value: StepInput<Result6, Unset>) => Result7,
    step8: (value: StepInput<Result7, Unset>) => Result8,
    step9: (value: StepInput<Result8, Unset>) => Result9,
  ): Result9;
  <
    Value,
    Result1,
    Result2,
    Result3,
    Result4,
    Result5,
    Result6,
    Result7,
    Result8,
    Result9,
    Result10,
    Given = Value,
    Unset = never,
  >(
    value: PipedValue<Value, Given>,
    step1: (value: Value | PipedMisfit<Value, Given>) => Result1,
    step2: (value: StepInput<Result1, Unset>) => Result2,
    step3: (value: StepInput<Result2, Unset>) => Result3,
    step4: (value: StepInput<Result3, Unset>) => Result4,
    step5: (value: StepInput<Result4, Unset>) => Result5,
    step6: (value: StepInput<Result5, Unset>) => Result6,
    step7: (value: StepInput<Result6, Unset>) => Result7,
    step8: (value: StepInput<Result7, Unset>) => Result8,
    step9: (value: StepInput<Result8, Unset>) => Result9,
    step10: (value: StepInput<Result9, Unset>) => Result10,
  ): Result10;
  <
    Value,
    Result1,
    Result2,
    Result3,
    Result4,
    Result5,
    Result6,
    Result7,
    Result8,
    Result9,
    Result10,
    Result11,
    Given = Value,
    Unset = never,
  >(
    value: PipedValue<Value, Given>,
    step1: (value: Value | PipedMisfit<Value, Given>) => Result1,
    step2: (value: StepInput<Result1, Unset>) => Result2,
    step3: (value: StepInput<Result2, Unset>) => Result3,
    step4: (value: StepInput<Result3, Unset>) => Result4,
    step5: (value: StepInput<Result4, Unset>) => Result5,
    step6: (value: StepInput<Result5, Unset>) => Result6,
    step7: (value: StepInput<Result6, Unset>) => Result7,
    step8: (value: StepInput<Result7, Unset>) => Result8,
    step9: (value: StepInput<Result8, Unset>) => Result9,
    step10: (value: StepInput<Result9, Unset>) => Result10,
    step11: (value: StepInput<Result10, Unset>) => Result11,
  ): Result11;
  <
    Value,
    Result1,
    Result2,
    Result3,
    Result4,
    Result5,
    Result6,
    Result7,
    Result8,
    Result9,
    Result10,
    Result11,
    Result12,
    Given = Value,
    Unset = never,
  >(
    value: PipedValue<Value, Given>,
    step1: (value: Value | PipedMisfit<Value, Given>) => Result1,
    step2: (value: StepInput<Result1, Unset>) => Result2,
    step3: (value: StepInput<Result2, Unset>) => Result3,
    step4: (value: StepInput<Result3, Unset>) => Result4,
    step5: (value: StepInput<Result4, Unset>) => Result5,
    step6: (value: StepInput<Result5, Unset>) => Result6,
    step7: (value: StepInput<Result6, Unset>) => Result7,
    step8: (value: StepInput<Result7, Unset>) => Result8,
    step9: (value: StepInput<Result8, Unset>) => Result9,
    step10: (value: StepInput<Result9, Unset>) => Result10,
    step11: (value: StepInput<Result10, Unset>) => Result11,
    step12: (value: StepInput<Result11, Unset>) => Result12,
  ): Result12;
  <
    Value,
    Result1,
    Result2,
    Result3,
    Result4,
    Result5,
    Result6,
    Result7,
    Result8,
    Result9,
    Result10,
    Result11,
    Result12,
    Result13,
    Given = Value,
    Unset = never,
  >(
    value: PipedValue<Value, Given>,
    step1: (value: Value | PipedMisfit<Value, Given>) => Result1,
    step2: (value: StepInput<Result1, Unset>) => Result2,
    step3: (value: StepInput<Result2, Unset>) => Result3,
    step4: (value: StepInput<Result3, Unset>) => Result4,
    step5: (value: StepInput<Result4, Unset>) => Result5,
    step6: (value: StepInput<Result5, Unset>) => Result6,
    step7: (value: StepInput<Result6, Unset>) => Result7,
    step8: (value: StepInput<Result7, Unset>) => Result8,
    step9: (value: StepInput<Result8, Unset>) => Result9,
    step10: (value: StepInput<Result9, Unset>) => Result10,
    step11: (value: StepInput<Result10, Unset>) => Result11,
    step12: (value: StepInput<Result11, Unset>) => Result12,
    step13: (value: StepInput<Result12, Unset>) => Result13,
  ): Result13;
  <
    Value,
    Result1,
    Result2,
    Result3,
    Result4,
    Result5,
    Result6,
    Result7,
    Result8,
    Result9,
    Result10,
    Result11,
    Result12,
    Result13,
    Result14,
    Given = Value,
    Unset = never,
  >(
    value: PipedValue<Value, Given>,
    step1: (value: Value | PipedMisfit<Value, Given>) => Result1,
    step2: (value: StepInput<Result1, Unset>) => Result2,
    step3: (value: StepInput<Result2, Unset>) => Result3,
    step4: (value: StepInput<Result3, Unset>) => Result4,
    step5: (value: StepInput<Result4, Unset>) => Result5,
    step6: (value: StepInput<Result5, Unset>) => Result6,
    step7: (value: StepInput<Result6, Unset>) => Result7,
    step8: (value: StepInput<Result7, Unset>) => Result8,
    step9: (value: StepInput<Result8, Unset>) => Result9,
    step10: (value: StepInput<Result9, Unset>) => Result10,
    step11: (value: StepInput<Result10, Unset>) => Result11,
    step12: (value: StepInput<Result11, Unset>) => Result12,
    step13: (value: StepInput<Result12, Unset>) => Result13,
    step14: (value: StepInput<Result13, Unset>) => Result14,
  ): Result14;
  <
    Value,
    Result1,
    Result2,
    Result3,
    Result4,
    Result5,
    Result6,
    Result7,
    Result8,
    Result9,
    Result10,
    Result11,
    Result12,
    Result13,
    Result14,
    Result15,
    Given = Value,
    Unset = never,
  >(
    value: PipedValue<Value, Given>,
    step1: (value: Value | PipedMisfit<Value, Given>) => Result1,
    step2: (value: StepInput<Result1, Unset>) => Result2,
    step3: (value: StepInput<Result2, Unset>) => Result3,
    step4: (value: StepInput<Result3, Unset>) => Result4,
    step5: (value: StepInput<Result4, Unset>) => Result5,
    step6: (value: StepInput<Result5, Unset>) => Result6,
    step7: (value: StepInput<Result6, Unset>) => Result7,
    step8: (value: StepInput<Result7, Unset>) => Result8,
    step9: (value: StepInput<Result8, Unset>) => Result9,
    step10: (value: StepInput<Result9, Unset>) => Result10,
    step11: (value: StepInput<Result10, Unset>) => Result11,
    step12: (value: StepInput<Result11, Unset>) => Result12,
    step13: (value: StepInput<Result12, Unset>) => Result13,
    step14: (value: StepInput<Result13, Unset>) => Result14,
    step15: (value: StepInput<Result14, Unset>) => Result15,
  ): Result15;
  <
    Value,
    Result1,
    Result2,
    Result3,
    Result4,
    Result5,
    Result6,
    Result7,
    Result8,
    Result9,
    Result10,
    Result11,
    Result12,
    Result13,
    Result14,
    Result15,
    Result16,
    Given = Value,
    Unset = never,
  >(
    value: PipedValue<Value, Given>,
    step1: (value: Value | PipedMisfit<Value, Given>) => Result1,
    step2: (value: StepInput<Result1, Unset>) => Result2,
    step3: (value: StepInput<Result2, Unset>) => Result3,
    step4: (value: StepInput<Result3, Unset>) => Result4,
    step5: (value: StepInput<Result4, Unset>) => Result5,
    step6: (value: StepInput<Result5, Unset>) => Result6,
    step7: (value: StepInput<Result6, Unset>) => Result7,
    step8: (value: StepInput<Result7, Unset>) => Result8,
    step9: (value: StepInput<Result8, Unset>) => Result9,
    step10: (value: StepInput<Result9, Unset>) => Result10,
    step11: (value: StepInput<Result10, Unset>) => Result11,
    step12: (value: StepInput<Result11, Unset>) => Result12,
    step13: (value: StepInput<Result12, Unset>) => Result13,
    step14: (value: StepInput<Result13, Unset>) => Result14,
    step15: (value: StepInput<Result14, Unset>) => Result15,
    step16: (value: StepInput<Result15, Unset>) => Result16,
  ): Result16;
  <
    Value,
    Result1,
    Result2,
    Result3,
    Result4,
    Result5,
    Result6,
    Result7,
    Result8,
    Result9,
    Result10,
    Result11,
    Result12,
    Result13,
    Result14,
    Result15,
    Result16,
    Result17,
    Given = Value,
    Unset = never,
  >(
    value: PipedValue<Value, Given>,
    step1: (value: Value | PipedMisfit<Value, Given>) => Result1,
    step2: (value: StepInput<Result1, Unset>) => Result2,
    step3: (value: StepInput<Result2, Unset>) => Result3,
    step4: (value: StepInput<Result3, Unset>) => Result4,
    step5: (value: StepInput<Result4, Unset>) => Result5,
    step6: (value: StepInput<Result5, Unset>) => Result6,
    step7: (value: StepInput<Result6, Unset>) => Result7,
    step8: (value: StepInput<Result7, Unset>) => Result8,
    step9: (value: StepInput<Result8, Unset>) => Result9,
    step10: (value: StepInput<Result9, Unset>) => Result10,
    step11: (value: StepInput<Result10, Unset>) => Result11,
    step12: (value: StepInput<Result11, Unset>) => Result12,
    step13: (value: StepInput<Result12, Unset>) => Result13,
    step14: (value: StepInput<Result13, Unset>) => Result14,
    step15: (value: StepInput<Result14, Unset>) => Result15,
    step16: (value: StepInput<Result15, Unset>) => Result16,
    step17: (value: StepInput<Result16, Unset>) => Result17,
  ): Result17;
  <
    Value,
    Result1,
    Result2,
    Result3,
    Result4,
    Result5,
    Result6,
    Result7,
    Result8,
    Result9,
    Result10,
    Result11,
    Result12,
    Result13,
    Result14,
    Result15,
    Result16,
    Result17,
    Result18,
    Given = Value,
    Unset = never,
  >(
    value: PipedValue<Value, Given>,
    step1: (value: Value | PipedMisfit<Value, Given>) => Result1,
    step2: (value: StepInput<Result1, Unset>) => Result2,
    step3: (value: StepInput<Result2, Unset>) => Result3,
    step4: (value: StepInput<Result3, Unset>) => Result4,
    step5: (value: StepInput<Result4, Unset>) => Result5,
    step6: (value: StepInput<Result5, Unset>) => Result6,
    step7: (value: StepInput<Result6, Unset>) => Result7,
    step8: (value: StepInput<Result7, Unset>) => Result8,
    step9: (value: StepInput<Result8, Unset>) => Result9,
    step10: (value: StepInput<Result9, Unset>) => Result10,
    step11: (value: StepInput<Result10, Unset>) => Result11,
    step12: (value: StepInput<Result11, Unset>) => Result12,
    step13: (value: StepInput<Result12, Unset>) => Result13,
    step14: (value: StepInput<Result13, Unset>) => Result14,
    step15: (value: StepInput<Result14, Unset>) => Result15,
    step16: (value: StepInput<Result15, Unset>) => Result16,
    step17: (value: StepInput<Result16, Unset>) => Result17,
    step18: (value: StepInput<Result17, Unset>) => Result18,
  ): Result18;
  <
    Value,
    Result1,
    Result2,
    Result3,
    Result4,
    Result5,
    Result6,
    Result7,
    Result8,
    Result9,
    Result10,
    Result11,
    Result12,
    Result13,
    Result14,
    Result15,
    Result16,
    Result17,
    Result18,
    Result19,
    Given = Value,
    Unset = never,
  >(
    value: PipedValue<Value, Given>,
    step1: (value: Value | PipedMisfit<Value, Given>) => Result1,
    step2: (value: StepInput<Result1, Unset>) => Result2,
    step3: (value: StepInput<Result2, Unset>) => Result3,
    step4: (value: StepInput<Result3, Unset>) => Result4,
    step5: (value: StepInput<Result4, Unset>) => Result5,
    step6: (value: StepInput<Result5, Unset>) => Result6,
    step7: (value: StepInput<Result6, Unset>) => Result7,
    step8: (value: StepInput<Result7, Unset>) => Result8,
    step9: (value: StepInput<Result8, Unset>) => Result9,
    step10: (value: StepInput<Result9, Unset>) => Result10,
    step11: (value: StepInput<Result10, Unset>) => Result11,
    step12: (value: StepInput<Result11, Unset>) => Result12,
    step13: (value: StepInput<Result12, Unset>) => Result13,
    step14: (value: StepInput<Result13, Unset>) => Result14,
    step15: (value: StepInput<Result14, Unset>) => Result15,
    step16: (value: StepInput<Result15, Unset>) => Result16,
    step17: (value: StepInput<Result16, Unset>) => Result17,
    step18: (value: StepInput<Result17, Unset>) => Result18,
    step19: (value: StepInput<Result18, Unset>) => Result19,
  ): Result19;
  <
    Value,
    Result1,
    Result2,
    Result3,
    Result4,
    Result5,
    Result6,
    Result7,
    Result8,
    Result9,
    Result10,
    Result11,
    Result12,
    Result13,
    Result14,
    Result15,
    Result16,
    Result17,
    Result18,
    Result19,
    Result20,
    Given = Value,
    Unset = never,
  >(
    value: PipedValue<Value, Given>,
    step1: (value: Value | PipedMisfit<Value, Given>) => Result1,
    step2: (value: StepInput<Result1, Unset>) => Result2,
    step3: (value: StepInput<Result2, Unset>) => Result3,
    step4: (value: StepInput<Result3, Unset>) => Result4,
    step5: (value: StepInput<Result4, Unset>) => Result5,
    step6: (value: StepInput<Result5, Unset>) => Result6,
    step7: (value: StepInput<Result6, Unset>) => Result7,
    step8: (value: StepInput<Result7, Unset>) => Result8,
    step9: (value: StepInput<Result8, Unset>) => Result9,
    step10: (value: StepInput<Result9, Unset>) => Result10,
    step11: (value: StepInput<Result10, Unset>) => Result11,
    step12: (value: StepInput<Result11, Unset>) => Result12,
    step13: (value: StepInput<Result12, Unset>) => Result13,
    step14: (value: StepInput<Result13, Unset>) => Result14,
    step15: (value: StepInput<Result14, Unset>) => Result15,
    step16: (value: StepInput<Result15, Unset>) => Result16,
    step17: (value: StepInput<Result16, Unset>) => Result17,
    step18: (value: StepInput<Result17, Unset>) => Result18,
    step19: (value: StepInput<Result18, Unset>) => Result19,
    step20: (value: StepInput<Result19, Unset>) => Result20,
  ): Result20;
}

// The first step cannot take a `StepInput`: a literal such as `{ size: 's' }` keeps its narrow type only if `Value` is
// inferred from that step. So the value is inferred apart, as `Given`, and the step is held to it unless a narrower
// reading of it may fit. The arrays let the tests resolve in generic code. The index is a `NoInfer` that never prints.
type PipedValue<Value, Given> = Given[] extends Value[]
  ? Given
  : Given[] extends (Value | WithoutLiterals<Value>)[]
    ? Value
    : Given;
type PipedMisfit<Value, Given> = Given[] extends (Value | WithoutLiterals<Value>)[]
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
