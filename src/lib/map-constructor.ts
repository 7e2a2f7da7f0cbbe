// `new Map()` with nothing to infer from is a `Map<unknown, unknown>`.

declare global {
  interface MapConstructor {
    // The standard signature, ahead of `new (): Map<any, any>`. With defaults, `class extends Map` would match both.
    new <K, V>(iterable?: Iterable<readonly [K, V]> | null): Map<K, V>;
  }
}

export {};
