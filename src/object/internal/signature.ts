import type { CallSignature } from '../../internal/function/call-signature.js';
import type { Callable } from '../../internal/function/callable.js';

/** What a mapped type drops from a function or a class: its last call and construct signatures. Else `unknown`. */
export type SignaturesOf<T> = T extends Callable ? CallSignatureOf<T> & ConstructSignatureOf<T> : unknown;

type CallSignatureOf<T> = T extends (this: infer This, ...args: infer Args) => infer Result
  ? CallSignature<This, Args, Result>
  : unknown;

type ConstructSignatureOf<T> = T extends new (...args: infer Args) => infer Instance
  ? new (...args: Args) => Instance
  : unknown;
