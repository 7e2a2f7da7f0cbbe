// `has`, `get` and `delete` of sets and maps accept any argument that may be a key.

import type { Candidate } from './internal/lookup-argument.js';
import type { UnlessErased } from './internal/when-compared.js';

type KeyOf<Collection> = Collection extends { has(key: infer Key): unknown } ? Key : never;

type ValueOf<Collection> = Collection extends { get(key: never): infer Value } ? Value : never;

declare global {
  interface Set<T> {
    has(value: T): boolean;
    has<Self, const Value, Erased = never>(
      this: Self,
      value: Candidate<Value, KeyOf<Self>, Erased>,
    ): UnlessErased<Erased, boolean>;
    has(value: T): boolean;

    delete(value: T): boolean;
    delete<Self, const Value, Erased = never>(
      this: Self,
      value: Candidate<Value, KeyOf<Self>, Erased>,
    ): UnlessErased<Erased, boolean>;
    delete(value: T): boolean;
  }

  interface ReadonlySet<T> {
    has(value: T): boolean;
    has<Self, const Value, Erased = never>(
      this: Self,
      value: Candidate<Value, KeyOf<Self>, Erased>,
    ): UnlessErased<Erased, boolean>;
    has(value: T): boolean;
  }

  interface Map<K, V> {
    has(key: K): boolean;
    has<Self, const Value, Erased = never>(
      this: Self,
      key: Candidate<Value, KeyOf<Self>, Erased>,
    ): UnlessErased<Erased, boolean>;
    has(key: K): boolean;

    get(key: K): V | undefined;
    get<Self, const Value, Erased = never>(
      this: Self,
      key: Candidate<Value, KeyOf<Self>, Erased>,
    ): UnlessErased<Erased, ValueOf<Self> | undefined>;
    get(key: K): V | undefined;

    delete(key: K): boolean;
    delete<Self, const Value, Erased = never>(
      this: Self,
      key: Candidate<Value, KeyOf<Self>, Erased>,
    ): UnlessErased<Erased, boolean>;
    delete(key: K): boolean;
  }

  interface ReadonlyMap<K, V> {
    has(key: K): boolean;
    has<Self, const Value, Erased = never>(
      this: Self,
      key: Candidate<Value, KeyOf<Self>, Erased>,
    ): UnlessErased<Erased, boolean>;
    has(key: K): boolean;

    get(key: K): V | undefined;
    get<Self, const Value, Erased = never>(
      this: Self,
      key: Candidate<Value, KeyOf<Self>, Erased>,
    ): UnlessErased<Erased, ValueOf<Self> | undefined>;
    get(key: K): V | undefined;
  }
}
