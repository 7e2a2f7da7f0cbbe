import type { AnyList } from '../internal/list/list-shape.js';
import type { Violation } from '../basic/violation.js';
import type { Guarded } from './internal/guarded.js';
import type { AllBounds, EmptySlots, Invoke, Probe } from './internal/slots.js';

/**
 * A type constructor written in place: extend this interface, and write `result` in terms of {@link Arg}.
 *
 * @remarks
 * A lambda goes wherever a name in {@link KindRegistry} does. Unlike a name, it can bound its parameters and be generic
 * itself. `result` is checked against `Result` where the lambda is declared.
 *
 * TypeScript allows no `this` inside an object literal type, so give such a result a name and pass it the argument.
 * A recursive lambda goes through a recursive alias in the same way.
 *
 * @typeParam Params - A tuple of up to four bounds, none optional. Without it the lambda takes any arguments.
 * @typeParam Result - The bound of the result.
 *
 * @example
 * ```ts
 * import type { Arg, Kind, TypeLambda } from 'type-lattice';
 *
 * interface Getter extends TypeLambda<[key: string], string> {
 *   result: `get${Capitalize<Arg<this, 0>>}`;
 * }
 *
 * type Method = Kind<Getter, 'name'>;
 * //=> 'getName'
 * ```
 *
 * @see {@link Kind} and {@link Apply} to apply a lambda.
 *
 * @category Kinds
 */
export interface TypeLambda<
  Params extends LambdaParams<Params> = readonly unknown[],
  Result = unknown,
> extends EmptySlots<Params> {
  /** What the lambda gives for its arguments. */
  readonly result: Result;
  /** The parameters, as they were declared. */
  readonly '~params': Params;
  /** The bound of each of the four slots. */
  readonly '~bounds': AllBounds<Params>;
  /** `true` if no argument needs a check. */
  readonly '~unbounded': IsUnbounded<Params>;
  /** The result for arguments that nothing else resembles. It tells apart lambdas that agree on `unknown`. */
  readonly '~sample': Invoke<this, Probe<Params, 0>, Probe<Params, 1>, Probe<Params, 2>, Probe<Params, 3>>;
}

/**
 * An argument of a {@link TypeLambda}, for use in its `result`.
 *
 * @remarks
 * Where the lambda is declared, the argument is known to be within its bound. Where the lambda is applied, it is
 * exactly the type that was passed. A union arrives whole: {@link MapUnion} takes it member by member.
 *
 * @typeParam Lambda - Always `this`.
 * @typeParam Index - The position of the argument, from 0 to 3.
 *
 * @example
 * ```ts
 * import type { Arg, Kind, TypeLambda } from 'type-lattice';
 *
 * interface Entry extends TypeLambda<[key: string, value: unknown]> {
 *   result: [Arg<this, 0>, Arg<this, 1>];
 * }
 *
 * type Age = Kind<Entry, 'age', number>;
 * //=> ['age', number]
 * ```
 *
 * @see {@link TypeLambda}
 *
 * @category Kinds
 */
export type Arg<Lambda extends TypeLambda, Index extends 0 | 1 | 2 | 3> = Lambda[`~${Index}`];

type LambdaParams<Params> = Guarded<
  IsParamList<Params>,
  true,
  AnyList,
  Violation<'must be a tuple of up to four required parameters', Params>
>;

type IsParamList<Params> = [Params] extends [UpToFour] ? true : unknown[] extends Params ? IsList<Params> : false;
type IsList<T> = [T] extends [AnyList] ? true : false;
type UpToFour =
  | readonly []
  | readonly [unknown]
  | readonly [unknown, unknown]
  | readonly [unknown, unknown, unknown]
  | readonly [unknown, unknown, unknown, unknown];

/** `boolean` where no parameter is stated, so that every lambda extends the bare `TypeLambda`. */
type IsUnbounded<Params extends AnyList> = number extends Params['length']
  ? boolean
  : AllBounds<[]> extends AllBounds<Params>
    ? true
    : false;
