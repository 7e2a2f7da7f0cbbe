// `includes`, `indexOf` and `lastIndexOf` accept any argument that may be an element.

import type { LookupArgument } from './internal/lookup-argument.js';

/** A member cannot be declared on a condition, so where `lib` has no `includes`, it takes no argument. */
type IfIncludes<Argument> = Int8Array extends { includes: unknown } ? Argument : { 'includes needs lib es2016': never };

declare global {
  interface Array<T> {
    includes(searchElement: IfIncludes<T>, fromIndex?: number): boolean;
    includes<Self, const Value, Erased = never>(
      this: Self,
      searchElement: IfIncludes<LookupArgument<Value, Self, T, Erased>>,
      fromIndex?: number,
    ): boolean;
    includes(searchElement: IfIncludes<T>, fromIndex?: number): boolean;

    indexOf(searchElement: T, fromIndex?: number): number;
    indexOf<Self, const Value, Erased = never>(
      this: Self,
      searchElement: LookupArgument<Value, Self, T, Erased>,
      fromIndex?: number,
    ): number;
    indexOf(searchElement: T, fromIndex?: number): number;

    lastIndexOf(searchElement: T, fromIndex?: number): number;
    lastIndexOf<Self, const Value, Erased = never>(
      this: Self,
      searchElement: LookupArgument<Value, Self, T, Erased>,
      fromIndex?: number,
    ): number;
    lastIndexOf(searchElement: T, fromIndex?: number): number;
  }

  interface ReadonlyArray<T> {
    includes(searchElement: IfIncludes<T>, fromIndex?: number): boolean;
    includes<Self, const Value, Erased = never>(
      this: Self,
      searchElement: IfIncludes<LookupArgument<Value, Self, T, Erased>>,
      fromIndex?: number,
    ): boolean;
    includes(searchElement: IfIncludes<T>, fromIndex?: number): boolean;

    indexOf(searchElement: T, fromIndex?: number): number;
    indexOf<Self, const Value, Erased = never>(
      this: Self,
      searchElement: LookupArgument<Value, Self, T, Erased>,
      fromIndex?: number,
    ): number;
    indexOf(searchElement: T, fromIndex?: number): number;

    lastIndexOf(searchElement: T, fromIndex?: number): number;
    lastIndexOf<Self, const Value, Erased = never>(
      this: Self,
      searchElement: LookupArgument<Value, Self, T, Erased>,
      fromIndex?: number,
    ): number;
    lastIndexOf(searchElement: T, fromIndex?: number): number;
  }
}
