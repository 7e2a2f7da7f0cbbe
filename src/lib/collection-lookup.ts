// `has`, `get` and `delete` of sets and maps, the weak ones too, accept any argument that may be a key.

import type { LookupArgument } from './internal/lookup-argument.js';

type ValueOf<Collection> = Collection extends { get(key: never): infer Value } ? Value : never;

// `get` has two wide overloads. The second serves a union of maps with different values, and the first a subclass,
// where `ValueOf<this>` would stay unresolved.
//
// `out` on the type parameters would spare the compiler these overloads when it works out their variance, but is an
// error in a project that adds a property such as `addAll: (items: T[]) => void`.
declare global {
  interface Set<T> {
    has(value: T): boolean;
    has<Self, const Value, Erased = never>(this: Self, value: LookupArgument<Value, Self, T, Erased>): boolean;
    has(value: T): boolean;

    delete(value: T): boolean;
    delete<Self, const Value, Erased = never>(this: Self, value: LookupArgument<Value, Self, T, Erased>): boolean;
    delete(value: T): boolean;
  }

  interface ReadonlySet<T> {
    has(value: T): boolean;
    has<Self, const Value, Erased = never>(this: Self, value: LookupArgument<Value, Self, T, Erased>): boolean;
    has(value: T): boolean;
  }

  interface WeakSet<T extends WeakKey> {
    has(value: T): boolean;
    has<Self, const Value, Erased = never>(this: Self, value: LookupArgument<Value, Self, T, Erased>): boolean;
    has(value: T): boolean;

    delete(value: T): boolean;
    delete<Self, const Value, Erased = never>(this: Self, value: LookupArgument<Value, Self, T, Erased>): boolean;
    delete(value: T): boolean;
  }

  interface Map<K, V> {
    has(key: K): boolean;
    has<Self, const Value, Erased = never>(this: Self, key: LookupArgument<Value, Self, K, Erased>): boolean;
    has(key: K): boolean;

    get(key: K): V | undefined;
    get<Self, const Value, Erased = never>(this: Self, key: LookupArgument<Value, Self, K, Erased>): V | undefined;
    get<Self, const Value, Erased = never>(
      this: Self,
      key: LookupArgument<Value, Self, K, Erased>,
    ): ValueOf<Self> | undefined;
    get(key: K): V | undefined;

    delete(key: K): boolean;
    delete<Self, const Value, Erased = never>(this: Self, key: LookupArgument<Value, Self, K, Erased>): boolean;
    delete(key: K): boolean;
  }

  interface ReadonlyMap<K, V> {
    has(key: K): boolean;
    has<Self, const Value, Erased = never>(this: Self, key: LookupArgument<Value, Self, K, Erased>): boolean;
    has(key: K): boolean;

    get(key: K): V | undefined;
    get<Self, const Value, Erased = never>(this: Self, key: LookupArgument<Value, Self, K, Erased>): V | undefined;
    get<Self, const Value, Erased = never>(
      this: Self,
      key: LookupArgument<Value, Self, K, Erased>,
    ): ValueOf<Self> | undefined;
    get(key: K): V | undefined;
  }

  interface WeakMap<K extends WeakKey, V> {
    has(key: K): boolean;
    has<Self, const Value, Erased = never>(this: Self, key: LookupArgument<Value, Self, K, Erased>): boolean;
    has(key: K): boolean;

    get(key: K): V | undefined;
    get<Self, const Value, Erased = never>(this: Self, key: LookupArgument<Value, Self, K, Erased>): V | undefined;
    get<Self, const Value, Erased = never>(
      this: Self,
      key: LookupArgument<Value, Self, K, Erased>,
    ): ValueOf<Self> | undefined;
    get(key: K): V | undefined;

    delete(key: K): boolean;
    delete<Self, const Value, Erased = never>(this: Self, key: LookupArgument<Value, Self, K, Erased>): boolean;
    delete(key: K): boolean;
  }
}
