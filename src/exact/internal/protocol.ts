import type { Leaf } from '../../internal/deep/leaf.js';
import type { Callable } from '../../internal/function/callable.js';
import type { TagKey } from '../../internal/key/tag-key.js';
import type { IsAny } from '../../predicate/is-any.js';

// A protocol is a shape that says how to read what a value holds, and no more: `Iterable`, `PromiseLike` and the like.

/** The key of `AsyncIterable`, where the standard library in use has one. */
type AsyncIteratorKey = SymbolConstructor extends { asyncIterator: infer Key extends symbol } ? Key : never;

type ProtocolKey =
  typeof Symbol.iterator | AsyncIteratorKey | number | 'then' | 'next' | 'return' | 'throw' | 'length' | 'size';

export type IsProtocol<Shape> = keyof Shape extends ProtocolKey | TagKey
  ? [ProtocolOf<Shape>] extends [never]
    ? false
    : true
  : false;

export type ProtocolOf<Shape> =
  Shape extends PromiseLike<unknown>
    ? 'promise'
    : Shape extends Iterable<unknown>
      ? 'iterable'
      : AsyncIteratorKey & keyof Shape extends never
        ? Shape extends Iterator<unknown>
          ? 'iterator'
          : Shape extends ArrayLike<unknown>
            ? number extends keyof Shape
              ? 'indexed'
              : never
            : never
        : 'async';

/** What is read from `T` by each protocol. */
export interface ReadBy<T> {
  promise: T extends PromiseLike<infer Value> ? Value : never;
  iterable: T extends Iterable<infer Item> ? Item : never;
  iterator: Yielded<T>;
  indexed: T[number & keyof T];
  async: T[AsyncIteratorKey & keyof T] extends () => infer Source ? Yielded<Source> : never;
}

type Yielded<Source> = Source extends { next: (...args: never) => infer Step } ? YieldedIn<Awaited<Step>> : never;

type YieldedIn<Step> = Step extends { done: true } ? never : Step extends { value: infer Item } ? Item : never;

/**
 * The keys that are data of `T`'s own. Nothing marks a type as built in, so the methods of any interface or class count
 * as part of how it speaks a protocol. Those of an object literal do not.
 */
export type KeysBeyondProtocol<T> = T extends Leaf
  ? never
  : T extends Record<string, unknown>
    ? keyof T
    : FieldKeys<T, Exclude<keyof T, BuiltInField>>;

/** The keys of collections and streams that are no methods. */
type BuiltInField =
  number | `${number}` | 'length' | 'size' | 'locked' | typeof Symbol.toStringTag | typeof Symbol.unscopables;

type FieldKeys<T, Key extends keyof T> = Key extends unknown
  ? IsAny<T[Key]> extends true
    ? Key
    : T[Key] extends Callable
      ? never
      : Key
  : never;
