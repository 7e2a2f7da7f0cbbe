import type { CallSignature } from '../internal/function/call-signature.js';

/**
 * A function type with the parameters and the `this` of another, and the result that you give.
 *
 * @remarks
 * Only the last overload is read: `SetReturnType<Overloads<F>, Result>` gives the union of all. A type parameter becomes
 * its constraint, and a function's properties are left behind.
 *
 * While `F` is generic, the result is called as its constraint is, and no function can be written for it. Take the
 * parameters as a type parameter instead: `SetReturnType<(...args: Args) => unknown, Result>` resolves at once.
 *
 * @typeParam F - The function. A union is changed member by member.
 * @typeParam Result - What the new function returns.
 *
 * @example
 * ```ts
 * import type { SetReturnType } from 'type-lattice';
 *
 * declare function parsePort(text: string, fallback?: number): number;
 *
 * type TryParsePort = SetReturnType<typeof parsePort, number | null>;
 * //=> (text: string, fallback?: number) => number | null
 * ```
 *
 * @see {@link Asyncify}, {@link SetParameterType}
 *
 * @category Functions
 */
export type SetReturnType<F extends (...args: never) => unknown, Result> = F extends (
  this: infer This,
  ...args: infer Args extends readonly unknown[]
) => unknown
  ? CallSignature<This, Args, Result>
  : never;

/**
 * The type that a function has once it is made `async`: the same parameters, and a promise of its awaited result.
 *
 * @remarks
 * It reads a function as {@link SetReturnType} does, with the same limits.
 *
 * @typeParam F - The function. A union is changed member by member.
 *
 * @example
 * ```ts
 * import type { Asyncify } from 'type-lattice';
 *
 * declare function countLines(path: string): number;
 *
 * type CountLater = Asyncify<typeof countLines>;
 * //=> (path: string) => Promise<number>
 * ```
 *
 * @see {@link SetReturnType}
 *
 * @category Functions
 */
export type Asyncify<F extends (...args: never) => unknown> = F extends (
  this: infer This,
  ...args: infer Args extends readonly unknown[]
) => infer Result
  ? CallSignature<This, Args, Promise<Awaited<unknown extends F ? F : Result>>>
  : never;
