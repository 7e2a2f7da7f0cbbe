import type { Callable } from './callable.js';

/**
 * The leaves that JavaScript and its hosts provide.
 *
 * Those beyond ES2015 are described here by their members, not taken from the globals. So they are recognised whichever
 * typings declare them, in a module too, and each description has methods that plain data with the same fields lacks.
 */
export type PlatformLeaf =
  | Date
  | RegExp
  | ArrayBufferLike
  | BufferViewMembers
  | WeakCollectionMembers
  | TaggedBuiltInMembers
  | BlobMembers
  | UrlMembers
  | DomNodeMembers;

/** Typed arrays, `DataView` and Node's `Buffer`. */
interface BufferViewMembers extends ArrayBufferView {
  readonly [Symbol.toStringTag]: string;
}

/** `WeakMap` and `WeakSet`. A `Map` or a `Set` has all their members, and is told apart by its size. */
interface WeakCollectionMembers {
  readonly [Symbol.toStringTag]: string;
  readonly size?: never;
  has: Callable;
  delete: Callable;
}

interface TaggedBuiltInMembers {
  readonly [Symbol.toStringTag]: 'WeakRef' | 'FinalizationRegistry' | `Temporal.${string}`;
}

/** `Blob` and `File`. */
interface BlobMembers {
  readonly size: number;
  readonly type: string;
  arrayBuffer: Callable;
  slice: Callable;
  stream: Callable;
  text: Callable;
}

interface UrlMembers {
  href: string;
  readonly origin: string;
  protocol: string;
  username: string;
  password: string;
  host: string;
  hostname: string;
  port: string;
  pathname: string;
  search: string;
  readonly searchParams: { getAll: Callable };
  hash: string;
  toJSON: Callable;
}

interface DomNodeMembers {
  readonly nodeType: number;
  readonly nodeName: string;
  appendChild: Callable;
  cloneNode: Callable;
  compareDocumentPosition: Callable;
}
