import type { OnceKnown } from './once-known.js';

/**
 * A bound for an `infer` that every type meets, and that counts as `never` while `T` is generic. With it,
 * `X extends (infer Result extends UnlessGeneric<X>) ? Result : Promised` is `X`, and generic code reads it as a
 * `Promised`.
 *
 * The compiler takes a waiting conditional type for the union of its branches, and leaves out a branch that is `any`.
 */
export type UnlessGeneric<T> = AnyOnceKnown<OnceKnown<T>>;

/** Every known `T` gives it the same argument, so the inference is paid for once. */
// eslint-disable-next-line @typescript-eslint/no-explicit-any -- see above
type AnyOnceKnown<Known> = Known | '~' extends infer _ ? any : never;
