// `filter(Boolean)` drops the falsy members from the element type.

/* eslint-disable @typescript-eslint/no-explicit-any -- `Parameters` must read the standard signature unchanged */

import type { Truthy } from '../union/truthy.js';

// In a call, nothing infers `Erased`, and it is `never`. To compare overloaded methods, the compiler replaces their type
// parameters by `any`: the new overload then asks what the standard one asks, and lets no wrong assignment through.
type Predicate<T, Erased> = 0 extends Erased ? (value: T, index: number) => unknown : BooleanConstructor;
type Kept<T, Erased> = 0 extends Erased ? T : Truthy<T>;

// The standard overloads stand on both sides: the first gives a callback its parameter types, and `call` and `bind`
// read the last. `_Element` keeps the new one from matching across a union of different arrays, which would hide the
// others. `_Second` keeps `filter<Type>(Boolean)` from selecting it.
declare global {
  interface Array<T> {
    filter<S extends T>(predicate: (value: T, index: number, array: T[]) => value is S, thisArg?: any): S[];
    filter<_Element extends T, _Second, Erased = never>(
      predicate: Predicate<T, Erased>,
      thisArg?: any,
    ): Kept<T, Erased>[];
    filter(predicate: (value: T, index: number, array: T[]) => unknown, thisArg?: any): T[];
  }

  interface ReadonlyArray<T> {
    filter<S extends T>(predicate: (value: T, index: number, array: readonly T[]) => value is S, thisArg?: any): S[];
    filter<_Element extends T, _Second, Erased = never>(
      predicate: Predicate<T, Erased>,
      thisArg?: any,
    ): Kept<T, Erased>[];
    filter(predicate: (value: T, index: number, array: readonly T[]) => unknown, thisArg?: any): T[];
  }
}
