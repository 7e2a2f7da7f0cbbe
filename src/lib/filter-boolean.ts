// `filter(Boolean)` drops the falsy members from the element type.

import type { Truthy } from '../union/truthy.js';
import type { UnlessErased } from './internal/when-compared.js';

// The standard overloads stand on both sides: the first gives a callback its parameter types, and `call` and `bind`
// read the last. `_Element` keeps the new one from matching across a union of different arrays, which would hide the
// others.
declare global {
  interface Array<T> {
    filter<S extends T>(predicate: (value: T, index: number, array: T[]) => value is S, thisArg?: unknown): S[];
    filter<Erased extends never = never, _Element = T>(
      predicate: BooleanConstructor,
      thisArg?: unknown,
    ): UnlessErased<Erased, Truthy<T>[]>;
    filter(predicate: (value: T, index: number, array: T[]) => unknown, thisArg?: unknown): T[];
  }

  interface ReadonlyArray<T> {
    filter<S extends T>(
      predicate: (value: T, index: number, array: readonly T[]) => value is S,
      thisArg?: unknown,
    ): S[];
    filter<Erased extends never = never, _Element = T>(
      predicate: BooleanConstructor,
      thisArg?: unknown,
    ): UnlessErased<Erased, Truthy<T>[]>;
    filter(predicate: (value: T, index: number, array: readonly T[]) => unknown, thisArg?: unknown): T[];
  }
}
