import type { Exact, Violation } from 'type-lattice';

/** The keys that the refusal names, `'exact'`, or `'misfit'` where `T` does not even fit the shape. */
export type Verdict<T, Shape> = [Exact<T, Shape>] extends [Violation<'unexpected key', infer Keys>]
  ? Keys
  : [T] extends [Exact<T, Shape>]
    ? 'exact'
    : 'misfit';

export type A = { a: number };
export type AZ = { a: number; z: 1 };
