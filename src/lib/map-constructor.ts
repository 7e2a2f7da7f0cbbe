// `new Map()` and `new WeakMap()` with nothing to infer from hold `unknown`.

// The newest standard signatures, ahead of those that give `any`. They have no defaults: `class extends Map` would
// match both kinds.
declare global {
  interface MapConstructor {
    new <K, V>(iterable?: Iterable<readonly [K, V]> | null): Map<K, V>;
  }

  interface WeakMapConstructor {
    new <K extends WeakKey, V>(iterable?: Iterable<readonly [K, V]> | null): WeakMap<K, V>;
  }
}

export {};
