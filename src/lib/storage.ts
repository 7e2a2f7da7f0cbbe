// A property of `localStorage` or `sessionStorage` is `unknown`.

// The `string` index cannot be declared again, but any other index that applies to a key wins over it. These are
// inherited, since two copies of the package that each declared them would clash. Where the platform has no
// `Storage`, a project's own interface of that name is left alone.
type StoredValues = typeof globalThis extends { Storage: unknown }
  ? { [name: string & {}]: unknown; [name: number]: unknown }
  : {};

declare global {
  interface Storage extends StoredValues {}
}

export {};
