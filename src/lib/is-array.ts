// `Array.isArray` tells the arrays of a type, readonly ones too, from the rest, and narrows to `unknown[]` if the type
// names none.

/* eslint-disable @typescript-eslint/no-explicit-any -- `any[]` is the standard result, and keeps known element types */

type ArraysIn<Value> = 0 extends 1 & Value ? any[] : NamedArrays<Value> extends never ? unknown[] : NamedArrays<Value>;

/** The test of `any[]` spares most members the inference from their iterators, and misses only `Iterable<never>`. */
type NamedArrays<Member> = Member extends readonly unknown[]
  ? Member
  : any[] extends Member
    ? Member extends Iterable<infer Element> | ArrayLike<infer Element>
      ? Element[] extends Member
        ? Element[]
        : never
      : unknown[] extends Member
        ? unknown[]
        : never
    : never[] extends Member
      ? never[]
      : never;

/** An array hands itself to a callback, as writable or as readonly. Inference sees that through a constraint too. */
type HandingOver<List> = { some(test: (value: any, index: any, list: List) => unknown): unknown };

/** What a predicate names must fit its parameter. Unlike an array type, this takes no member away from inference. */
type AnyList = { readonly length: number };

type IfReadonly<List> = [List] extends [unknown[]] ? never : [List] extends [readonly unknown[]] ? unknown : never;

// Nothing is assignable to either of these while `T` is generic, so the overload that has it as `this` is passed over.
type IfConcrete<T> = T | ArraysIn<T> extends never ? never : unknown;
type IfNever<T> = [T] extends [never] ? unknown : never;

declare global {
  interface ArrayConstructor {
    isArray<Value>(this: IfConcrete<Value>, arg: Value | AnyList): arg is ArraysIn<Value>;
    // A generic argument, unless it or its constraint names an array: `unknown[]` could lose those elements.
    isArray<Other, Element = never>(
      this: IfNever<Element>,
      arg: Other | readonly Element[] | AnyList,
    ): arg is unknown[];
    // A generic argument that names a readonly array.
    isArray<Other, List = never>(
      this: IfReadonly<List>,
      arg: Other | HandingOver<List> | AnyList,
    ): arg is readonly any[];
    // `filter(Array.isArray)` reads the last signature.
    isArray(arg: any): arg is any[];
  }
}

export {};
