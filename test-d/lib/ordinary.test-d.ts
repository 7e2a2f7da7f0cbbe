// Ordinary code, which must mean the same with no rule, with any one rule and with all of them.

import { expectTypeOf } from 'expect-type';
import { some } from '../support.js';

interface User {
  id: number;
  name: string;
}
type Size = 's' | 'm';
declare const user: User;
declare const text: string;

// Unions of arrays and of tuples
{
  const mixed = some<string[] | number[]>();
  expectTypeOf(mixed.filter((item) => item !== 0)).toEqualTypeOf<(string | number)[]>();
  expectTypeOf(mixed.filter((item): item is string => typeof item === 'string')).toEqualTypeOf<string[]>();
  expectTypeOf(mixed.map((item) => [item])).toEqualTypeOf<(string | number)[][]>();
  mixed.indexOf(some<never>());
  some<(string | null)[] | (string | undefined)[]>().filter((item) => item?.length);
  some<(string | null)[] | (string | undefined)[]>().indexOf('a');
  some<string[] | readonly string[]>().filter((item) => item.length);
  some<User[] | readonly (User | null)[]>().filter((item) => item?.id);
  some<readonly User[] | (User | null)[]>().filter((item) => item?.id);
  some<User[] | never[]>().filter((item) => item.id);
  some<readonly ['a', 'b'] | readonly ['b', 'c']>().includes('b');
  some<[1] | [1, 2]>().lastIndexOf(1);
  some<[1, 'a'] | [2, 'b']>().filter((item) => item === 1);
  some<string | string[]>().includes('a');
  some<string | Size[]>().indexOf('s');
  some<string | string[] | readonly string[]>().indexOf('a');
  some<Uint8Array | number[]>().indexOf(1);
  some<string[] | undefined>()?.includes('a');
}

// Unions of sets and of maps
{
  some<Set<'a' | 'b'> | Set<'b' | 'c'>>().has('b');
  some<Set<'a' | 'b'> | Set<'b' | 'c'>>().delete('b');
  some<Set<string> | Set<number>>().has(some<never>());
  some<Set<'a' | 'b'> | ReadonlyMap<'b' | 'c', 1>>().has('b');
  some<Set<User> | WeakSet<User>>().has(user);
  expectTypeOf(some<Map<string, 1> | Map<string, 2>>().get('a')).toEqualTypeOf<1 | 2 | undefined>();
  expectTypeOf(some<Map<'a' | 'b', 1> | Map<'b' | 'c', 2>>().get('b')).toEqualTypeOf<1 | 2 | undefined>();
  expectTypeOf(some<Map<User, 1> | WeakMap<object, 2>>().get(user)).toEqualTypeOf<1 | 2 | undefined>();
}

// Promises and their unions
export async function promises() {
  const either = some<Promise<string> | Promise<number>>();
  expectTypeOf(either.then((value) => [value])).toEqualTypeOf<Promise<(string | number)[]>>();
  expectTypeOf(either.then(async () => user)).toEqualTypeOf<Promise<User>>();
  expectTypeOf(
    either.then(
      (value) => [value],
      () => user,
    ),
  ).toEqualTypeOf<Promise<(string | number)[] | User>>();
  either.then(null, () => user) satisfies Promise<string | number | User>;
  expectTypeOf(await either.catch(() => null)).toEqualTypeOf<string | number | null>();
  either.catch((error: Error) => error.message);
  either.then(String, (error: Error) => error.message);
  either.then((): Size => 's') satisfies Promise<Size>;
  expectTypeOf(await either).toEqualTypeOf<string | number>();
  some<Promise<string> | PromiseLike<number>>().then((value) => value.toString());

  const loading = some<Promise<User>>();
  const sizes: Promise<Size[]> = loading.then(
    () => ['s'],
    (error: Error) => ['m'],
  );
  const size: Promise<Size> = loading.then(() => 's');
  expectTypeOf(loading.then<Size>(() => 's')).toEqualTypeOf<Promise<Size>>();
  expectTypeOf(loading.then()).toEqualTypeOf<Promise<User>>();
  expectTypeOf(loading.then(undefined, undefined)).toEqualTypeOf<Promise<User>>();
  expectTypeOf(loading.catch((error: Error) => error.message)).toEqualTypeOf<Promise<User | string>>();
  expectTypeOf(
    loading.then(
      ({ id }) => id,
      (error: Error) => error.name,
    ),
  ).toEqualTypeOf<Promise<number | string>>();
  expectTypeOf<Awaited<Promise<Promise<User>>>>().toEqualTypeOf<User>();
  expectTypeOf(await Promise.all([loading, either])).toEqualTypeOf<[User, string | number]>();
  const thenable: PromiseLike<User> = { then: (resolve, reject) => loading.then(resolve, reject) };
  const bound: PromiseLike<User> = { then: loading.then.bind(loading) };
  loading satisfies PromiseLike<{ id: number }>;
  // @ts-expect-error the value is not a string
  loading satisfies PromiseLike<string>;
  // @ts-expect-error the value is not a string
  loading satisfies Promise<string>;
  // @ts-expect-error the value is not a string
  loading.then((value: string) => value);
  // @ts-expect-error the value may be a number
  either.then((value: string) => value);
}

// A class that wraps a promise
export class Deferred<T> implements Promise<T> {
  constructor(private readonly inner: Promise<T>) {}
  readonly [Symbol.toStringTag] = 'Deferred';
  then: Promise<T>['then'] = (...handlers) => this.inner.then(...handlers);
  catch: Promise<T>['catch'] = (handler) => this.inner.catch(handler);
  finally: Promise<T>['finally'] = (handler) => this.inner.finally(handler);
}

// Generic element types
export function generic<T, Key extends string, List extends readonly T[]>(item: T, key: Key, list: List) {
  some<T[]>().includes(item);
  some<Key[]>().indexOf(key);
  some<string[]>().includes(key);
  some<(T | null)[] | (T | undefined)[]>().includes(item);
  some<Set<T | null> | Set<T | undefined>>().has(item);
  list.includes(item);
  expectTypeOf(some<Set<T>>().has(item)).toEqualTypeOf<boolean>();
  const found: T | undefined = some<Map<Key, T>>().get(key);
  const kept: T[] = some<T[]>().filter(Boolean);
  const keptOfList: T[] = list.filter(Boolean);
  const chained: Promise<T> = some<Promise<T>>()
    .then((value) => value)
    .catch(() => item);
  const recovered: Promise<T> = some<Promise<T>>().then(
    (value) => value,
    (error: Error) => item,
  );
  const cache: Map<Key, T> = new Map();
  // @ts-expect-error a number is not a key
  some<Key[]>().includes(5);
}

// Subclasses and implementations
class Stack<T> extends Array<T> {
  override includes(item: T): boolean {
    return super.includes(item) && this.indexOf(item) >= 0;
  }
  override indexOf(item: T, from = 0): number {
    return super.indexOf(item, from);
  }
  override filter(test: (item: T, index: number, all: T[]) => unknown): T[] {
    return super.filter(test);
  }
}
class Tags extends Set<string> {
  override has(tag: string): boolean {
    return super.has(tag.toLowerCase());
  }
  override delete = (tag: string) => this.has(tag);
}
class Defaulted<K, V> extends Map<K, V> {
  override get(key: K): V {
    return super.get(key) ?? some<V>();
  }
}
class Untyped extends Map {}
class Task<T> extends Promise<T> {
  override then<Value = T, Recovered = never>(
    resolve?: ((value: T) => Value | PromiseLike<Value>) | null,
    reject?: ((reason: any) => Recovered | PromiseLike<Recovered>) | null,
  ): Promise<Value | Recovered> {
    return super.then(resolve, reject);
  }
}
class Job<T> extends Promise<T> {}
declare class Frozen<K, V> implements Pick<ReadonlyMap<K, V>, 'get' | 'has'> {
  get(key: K): V | undefined;
  has(key: K): boolean;
}
export async function subclasses() {
  new Stack<Size>() satisfies readonly string[];
  new Tags() satisfies ReadonlySet<string>;
  new Defaulted<Size, User>() satisfies ReadonlyMap<string, { id: number }>;
  expectTypeOf(new Defaulted<Size, User>().get('s')).toEqualTypeOf<User>();
  expectTypeOf(await some<Task<User>>()).toEqualTypeOf<User>();
  expectTypeOf(await some<Job<User>>()).toEqualTypeOf<User>();
  // @ts-expect-error the value is not a string
  some<Job<User>>() satisfies Promise<string>;
}

// Covariance, and what it does not allow
interface NonEmpty<T> extends Array<T> {
  0: T;
}
{
  some<Size[]>() satisfies string[];
  some<readonly ['s', 'm']>() satisfies readonly string[];
  some<NonEmpty<Size>>() satisfies NonEmpty<string | null>;
  some<NonEmpty<Size>>() satisfies readonly unknown[];
  some<RegExpMatchArray>() satisfies (string | undefined)[];
  some<Set<Size>>() satisfies ReadonlySet<string>;
  some<Map<Size, User>>() satisfies ReadonlyMap<string, object>;
  some<Set<string>>() satisfies { has(value: string): boolean };
  // @ts-expect-error a string is not a size
  some<NonEmpty<string>>() satisfies NonEmpty<Size>;
  // @ts-expect-error a string is not a size
  some<Set<string>>() satisfies ReadonlySet<Size>;
  // @ts-expect-error the set holds no number
  some<Set<string>>() satisfies { has(value: number): boolean };
  // @ts-expect-error the array holds no number
  some<string[]>() satisfies { indexOf(value: number): number };
  // @ts-expect-error the keys are numbers
  some<Map<number, Date>>() satisfies { delete(key: string): void };
  // @ts-expect-error the promise gives a number
  some<Promise<number>>() satisfies { then(done: (text: string) => void): void };
  // @ts-expect-error the map gives no string
  some<Map<string, number>>() satisfies { get(key: string): string | undefined };
}

// Narrowing by Array.isArray
export function narrowing<T, Text extends string | readonly string[]>(
  one: T | T[],
  frozen: T | readonly T[],
  texts: Text,
  iterable: Iterable<T>,
) {
  const list: T[] = Array.isArray(one) ? one : [one];
  if (Array.isArray(frozen)) frozen satisfies readonly T[];
  if (Array.isArray(texts)) texts satisfies readonly string[];
  const spread: T[] = Array.isArray(iterable) ? iterable : Array.from(iterable);

  const value = some<User | User[] | [1, 2] | null>();
  if (Array.isArray(value)) expectTypeOf(value).toEqualTypeOf<User[] | [1, 2]>();
  else expectTypeOf(value).toEqualTypeOf<User | null>();

  const names = some<string | readonly string[]>();
  if (Array.isArray(names)) names satisfies readonly string[];

  const loose = some<any>();
  if (Array.isArray(loose)) expectTypeOf(loose).toEqualTypeOf<any[]>();
}

// Methods passed as values
{
  const names = some<Set<string>>();
  const ages = some<Map<string, number>>();
  expectTypeOf(['a'].filter(names.has, names)).toEqualTypeOf<string[]>();
  expectTypeOf(['a'].map(ages.get, ages)).toEqualTypeOf<(number | undefined)[]>();
  expectTypeOf(names.has.bind(names)).toEqualTypeOf<typeof names.has>();
  expectTypeOf(ages.get.call(ages, 'a')).toEqualTypeOf<number | undefined>();
  expectTypeOf<Parameters<Set<Size>['has']>>().toEqualTypeOf<[value: Size]>();
  expectTypeOf<ReturnType<Size[]['indexOf']>>().toEqualTypeOf<number>();
  expectTypeOf<InstanceType<typeof Map<string, 1>>>().toEqualTypeOf<Map<string, 1>>();
  expectTypeOf(Array.prototype.indexOf.call(some<ArrayLike<User>>(), user)).toEqualTypeOf<number>();
  Array.prototype.filter.call(some<ArrayLike<User>>(), (item: User) => item.id);
  expectTypeOf(some<(string | string[])[]>().filter(Array.isArray)).toEqualTypeOf<any[][]>();
  names.has = (name: string) => name !== '';
  // @ts-expect-error the set holds no number
  [1].filter(names.has, names);
}

// Both branches after a look-up
{
  const size = some<Size>();
  if (some<Size[]>().includes(size)) expectTypeOf(size).toEqualTypeOf<Size>();
  else expectTypeOf(size).toEqualTypeOf<Size>();
  if (some<Set<Size>>().has(size)) expectTypeOf(size).toEqualTypeOf<Size>();
  else expectTypeOf(size).toEqualTypeOf<Size>();
  if (some<Map<Size, 1>>().has(size)) expectTypeOf(size).toEqualTypeOf<Size>();
  else expectTypeOf(size).toEqualTypeOf<Size>();
}

// The other uses of filter and of new Map
{
  const users = some<(User | null)[]>();
  expectTypeOf(users.filter((item, index) => item && index > item.id)).toEqualTypeOf<(User | null)[]>();
  expectTypeOf(users.filter((item): item is User => item !== null)).toEqualTypeOf<User[]>();
  expectTypeOf(users.filter(some<any>())).toEqualTypeOf<(User | null)[]>();
  expectTypeOf(users.filter(String)).toEqualTypeOf<(User | null)[]>();
  expectTypeOf(new Map([['a', 1]])).toEqualTypeOf<Map<string, number>>();
  expectTypeOf(new Map<Size, User>()).toEqualTypeOf<Map<Size, User>>();
  expectTypeOf(some<Map<Size, User> | undefined>() ?? new Map<Size, User>()).toEqualTypeOf<Map<Size, User>>();
  const byName: ReadonlyMap<string, User> = new Map();
  // @ts-expect-error a map has two type arguments
  new Map<string>();
}
