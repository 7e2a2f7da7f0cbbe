// `includes`, `indexOf` and `lastIndexOf` accept any argument that may be an element.

import type { Candidate } from './internal/lookup-argument.js';
import type { UnlessErased } from './internal/when-compared.js';

type ElementOf<List> = List extends readonly unknown[] ? List[number] : never;

declare global {
  interface Array<T> {
    includes(searchElement: T, fromIndex?: number): boolean;
    includes<Self, const Value, Erased = never>(
      this: Self,
      searchElement: Candidate<Value, ElementOf<Self>, Erased>,
      fromIndex?: number,
    ): UnlessErased<Erased, boolean>;
    includes(searchElement: T, fromIndex?: number): boolean;

    indexOf(searchElement: T, fromIndex?: number): number;
    indexOf<Self, const Value, Erased = never>(
      this: Self,
      searchElement: Candidate<Value, ElementOf<Self>, Erased>,
      fromIndex?: number,
    ): UnlessErased<Erased, number>;
    indexOf(searchElement: T, fromIndex?: number): number;

    lastIndexOf(searchElement: T, fromIndex?: number): number;
    lastIndexOf<Self, const Value, Erased = never>(
      this: Self,
      searchElement: Candidate<Value, ElementOf<Self>, Erased>,
      fromIndex?: number,
    ): UnlessErased<Erased, number>;
    lastIndexOf(searchElement: T, fromIndex?: number): number;
  }

  interface ReadonlyArray<T> {
    includes(searchElement: T, fromIndex?: number): boolean;
    includes<Self, const Value, Erased = never>(
      this: Self,
      searchElement: Candidate<Value, ElementOf<Self>, Erased>,
      fromIndex?: number,
    ): UnlessErased<Erased, boolean>;
    includes(searchElement: T, fromIndex?: number): boolean;

    indexOf(searchElement: T, fromIndex?: number): number;
    indexOf<Self, const Value, Erased = never>(
      this: Self,
      searchElement: Candidate<Value, ElementOf<Self>, Erased>,
      fromIndex?: number,
    ): UnlessErased<Erased, number>;
    indexOf(searchElement: T, fromIndex?: number): number;

    lastIndexOf(searchElement: T, fromIndex?: number): number;
    lastIndexOf<Self, const Value, Erased = never>(
      this: Self,
      searchElement: Candidate<Value, ElementOf<Self>, Erased>,
      fromIndex?: number,
    ): UnlessErased<Erased, number>;
    lastIndexOf(searchElement: T, fromIndex?: number): number;
  }
}
