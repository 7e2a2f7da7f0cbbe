import type { Callable } from '../core/callable.js';
import type { IsTop } from '../core/is-top.js';

/** What a mapped type drops from a function or a class: its last call and construct signatures. Else `unknown`. */
export type SignaturesOf<T> = T extends Callable ? CallSignatureOf<T> & ConstructSignatureOf<T> : unknown;

type CallSignatureOf<T> = T extends (this: infer This, ...args: infer Args) => infer Result
  ? IsTop<This> extends true
    ? (...args: Args) => Result
    : (this: This, ...args: Args) => Result
  : unknown;

type ConstructSignatureOf<T> = T extends new (...args: infer Args) => infer Instance
  ? new (...args: Args) => Instance
  : unknown;
