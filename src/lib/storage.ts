// A property of `localStorage` or `sessionStorage` is `unknown`.

// The `string` index cannot be declared again, but any other index that applies to a key wins over it. This one is
// inherited, since two copies of the package that each declared it would clash.
type StoredValues = { [name: string & {}]: unknown };

declare global {
  interface Storage extends StoredValues {}
}

export {};
