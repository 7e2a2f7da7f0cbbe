import type { IsTop } from '../union/is-top.js';

/** A function type from its inferred parts. One that declared no `this` is inferred with `unknown`, and gets none back. */
export type CallSignature<This, Args extends readonly unknown[], Result> =
  IsTop<This> extends true ? (...args: Args) => Result : (this: This, ...args: Args) => Result;
