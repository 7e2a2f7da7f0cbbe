// `Array.isArray` narrows to the arrays that its argument may be, and to `unknown[]` if the type names none.

import type { IsAny } from '../predicate/is-any.js';

type ArraysIn<Value> =
  IsAny<Value> extends true ? Value[] : [NamedArrays<Value>] extends [never] ? unknown[] : NamedArrays<Value>;

type NamedArrays<Member> = Member extends unknown[]
  ? Member
  : Member extends Iterable<infer Element> | ArrayLike<infer Element>
    ? ArrayOf<Element, Member>
    : unknown[] extends Member
      ? unknown[]
      : never;

/** Always writable, as the standard `any[]` is, so that the false branch is narrowed as it was. */
type ArrayOf<Element, Member> = Element[] extends Member
  ? Element[]
  : Member extends readonly unknown[]
    ? Member & Element[]
    : never;

// Nothing is assignable to either of these while `T` is generic, so the overload that has it as `this` is passed over.
type IfConcrete<T> = [T] extends [never] ? never : unknown;
type IfNever<T> = [T] extends [never] ? unknown : never;

declare global {
  interface ArrayConstructor {
    isArray<Value>(
      this: IfConcrete<Value | ArraysIn<Value>>,
      arg: Value | NoInfer<ArraysIn<Value>>,
    ): arg is ArraysIn<Value>;
    // A generic argument, unless it or its constraint names an array: `unknown[]` could lose those elements.
    isArray<Other, Element = never>(this: IfNever<Element>, arg: Other | readonly Element[]): arg is Other & unknown[];
    // eslint-disable-next-line @typescript-eslint/no-explicit-any -- `filter(Array.isArray)` reads the last signature
    isArray(arg: unknown): arg is any[];
  }
}

export {};
