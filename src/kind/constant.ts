import type { TypeLambda } from './type-lambda.js';

/**
 * The constructor that ignores its arguments and gives one type.
 *
 * @typeParam Value - The result.
 *
 * @example
 * ```ts
 * import type { Constant, MapValues } from 'type-lattice';
 *
 * type Touched = MapValues<{ name: string; age: number }, Constant<boolean>>;
 * //=> { name: boolean; age: boolean }
 * ```
 *
 * @see {@link MapValues}
 *
 * @category Kinds
 */
export interface Constant<Value> extends TypeLambda<unknown[], Value> {
  readonly '~unbounded': true;
}
