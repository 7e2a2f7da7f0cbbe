import type { Callable } from '../function/callable.js';

/**
 * The leaves that JavaScript and its hosts provide.
 *
 * Those beyond ES2015 are described here by their members, not taken from the globals. So they are recognised whichever
 * typings declare them, in a module too, and each description has methods that plain data with the same fields lacks.
 * None is an interface, since a declaration file cannot spell out an interface that is not exported.
 */
export type PlatformLeaf =
  | Date
  | RegExp
  | ArrayBufferLike
  | BufferViewMembers
  | WeakCollectionMembers
  | TaggedBuiltInMembers
  | BlobMembers
  | FileListMembers
  | UrlMembers
  | DomNodeMembers;

/** Typed arrays, `DataView` and Node's `Buffer`. */
type BufferViewMembers = ArrayBufferView & {
  readonly [Symbol.toStringTag]: string;
};

/** `WeakMap` and `WeakSet`. A `Map` or a `Set` has all their members, and is told apart by its size. */
type WeakCollectionMembers = {
  readonly [Symbol.toStringTag]: string;
  readonly size?: never;
  has: Callable;
  delete: Callable;
};

type TaggedBuiltInMembers = {
  readonly [Symbol.toStringTag]: 'WeakRef' | 'FinalizationRegistry' | `Temporal.${string}`;
};

/** `Blob` and `File`. */
export type BlobMembers = {
  readonly size: number;
  readonly type: string;
  arrayBuffer: Callable;
  slice: Callable;
  stream: Callable;
  text: Callable;
};

export type FileListMembers = {
  readonly length: number;
  readonly [index: number]: BlobMembers;
  item: (index: never) => BlobMembers | null;
};

type UrlMembers = {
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
};

export type DomNodeMembers = {
  readonly nodeType: number;
  readonly nodeName: string;
  appendChild: Callable;
  cloneNode: Callable;
  compareDocumentPosition: Callable;
};

/**
 * The members of `T` that are `ArrayBufferView` itself, which is a leaf like the typed arrays that it stands for.
 *
 * It cannot join {@link PlatformLeaf}, since data with its three fields would then be a leaf too. Only an object
 * literal's type fits an index signature that it does not declare, and that tells the two apart.
 */
export type BareView<T> = T extends ArrayBufferView
  ? keyof T extends keyof ArrayBufferView
    ? T extends Record<string, unknown>
      ? never
      : T
    : never
  : never;
