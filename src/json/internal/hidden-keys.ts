import type { BlobMembers } from '../../internal/deep/platform-leaf.js';
import type { Callable } from '../../internal/function/callable.js';
import type { TagKey } from '../../internal/key/tag-key.js';
import type { IsAny } from '../../predicate/is-any.js';

// `JSON.stringify` writes own, enumerable properties. No type says which those are, so the built-in objects that have
// others are listed here.

/** An object that has keys extends this only if it shares one, which spares most objects the comparisons below. */
export type MaybeBuiltIn = {
  [
    _ in
      | typeof Symbol.iterator
      | typeof Symbol.toStringTag
      | TagKey
      | 'valueOf'
      | 'exec'
      | 'message'
      | 'byteOffset'
      | 'item'
      | 'arrayBuffer'
      | 'dispatchEvent'
      | 'composedPath'
      | 'abort'
      | 'locked'
      | 'getAll'
      | 'encoding'
  ]?: unknown;
};

/** The objects of the language whose properties are all accessors or hidden. */
export type LanguageObject = ReadonlyMap<unknown, unknown> | ReadonlySet<unknown> | RegExp | ArrayBufferLike | DataView;

/** The objects of browsers and of Node whose fields are accessors, described so that no typings are needed. */
export type HostObject =
  | BlobMembers
  | { aborted: boolean; dispatchEvent: Callable }
  | { signal: { dispatchEvent: Callable }; abort: Callable }
  | { bodyUsed: boolean; arrayBuffer: Callable; json: Callable }
  | { composedPath: Callable; stopImmediatePropagation: Callable }
  | { locked: boolean; getReader: Callable }
  | { locked: boolean; getWriter: Callable }
  | { getAll: Callable; append: Callable; sort: Callable }
  | { encoding: string; encodeInto: Callable }
  | { encoding: string; ignoreBOM: boolean; decode: Callable }
  | { message: string; INDEX_SIZE_ERR: number };

export type HostClass =
  | 'Blob'
  | 'File'
  | 'AbortSignal'
  | 'AbortController'
  | 'Request'
  | 'Response'
  | 'Event'
  | 'ReadableStream'
  | 'WritableStream'
  | 'URLSearchParams'
  | 'TextEncoder'
  | 'TextDecoder'
  | 'DOMException';

/** The keys of each of `Base` that `T` extends. */
export type InheritedKeys<T, Base> = Base extends unknown ? (T extends Base ? keyof Base : never) : never;

/** The keys of an error that are not enumerable until they are assigned anew. Data that only resembles one has none. */
export type ErrorKeys<T> = keyof Error extends keyof T
  ? keyof Error | AggregateKey<T> | (T extends { error: unknown; suppressed: unknown } ? 'error' | 'suppressed' : never)
  : never;

/** An `AggregateError` holds `any[]`. A class that declares its own `errors` assigns them, and they are written. */
type AggregateKey<T> = T extends { errors: (infer Item)[] } ? (IsAny<Item> extends true ? 'errors' : never) : never;
