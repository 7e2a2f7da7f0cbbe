import type { IsAny } from '../predicate/is-any.js';
import type { Overloads } from './overloads.js';

/**
 * The parameter lists of all of a function's signatures, as a union. The standard `Parameters` reads only the last.
 *
 * @remarks
 * Reads up to 32 signatures, and gives `[Violation]` for more. A type parameter becomes its constraint.
 *
 * @typeParam F - The function. A union is read member by member.
 *
 * @example
 * ```ts
 * import type { OverloadParameters } from 'type-lattice';
 *
 * declare function open(path: string): 'file';
 * declare function open(port: number, host?: string): 'socket';
 *
 * type Args = OverloadParameters<typeof open>;
 * //=> [path: string] | [port: number, host?: string]
 * ```
 *
 * @see {@link Overloads}
 * @see {@link OverloadReturnType}
 *
 * @category Functions
 */
export type OverloadParameters<F extends (...args: never) => unknown> =
  IsAny<F> extends true ? unknown[] : ParametersOfEach<Overloads<F>>;

// The `Violation` goes in a tuple, so that the result can type a rest parameter in generic code.
type ParametersOfEach<Signature> = Signature extends (...args: infer Args extends readonly unknown[]) => unknown
  ? Args extends unknown[]
    ? Args
    : [...Args]
  : [Signature];
