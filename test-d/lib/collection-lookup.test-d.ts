import { expectTypeOf } from 'expect-type';
import { some } from '../support.js';

type Size = 's' | 'm';

const set = some<Set<Size>>();
const map = some<Map<Size, number>>();
const readonlySet = some<ReadonlySet<Size>>();
const readonlyMap = some<ReadonlyMap<Size, number>>();

expectTypeOf(set.has(some<string>())).toEqualTypeOf<boolean>();
expectTypeOf(set.delete(some<string | undefined>())).toEqualTypeOf<boolean>();
expectTypeOf(readonlySet.has(some<unknown>())).toEqualTypeOf<boolean>();
expectTypeOf(map.has(some<'s' | 'xl'>())).toEqualTypeOf<boolean>();
expectTypeOf(map.get(some<string | null>())).toEqualTypeOf<number | undefined>();
expectTypeOf(map.delete(some<unknown>())).toEqualTypeOf<boolean>();
expectTypeOf(readonlyMap.has(some<string>())).toEqualTypeOf<boolean>();
expectTypeOf(readonlyMap.get(some<unknown>())).toEqualTypeOf<number | undefined>();
expectTypeOf(some<Map<'a', 1> | Map<'b', 2>>().get(some<string>())).toEqualTypeOf<1 | 2 | undefined>();

// @ts-expect-error a typo
set.has('xl');
// @ts-expect-error another primitive
set.delete(1);
// @ts-expect-error a typo
readonlySet.has('xl');
// @ts-expect-error a value in place of its key
map.has(some<number>());
// @ts-expect-error a typo
map.get('xl');
// @ts-expect-error undefined is no key
map.delete(undefined);
// @ts-expect-error a typo
readonlyMap.has('xl');
// @ts-expect-error a typo
readonlyMap.get('xl');
// @ts-expect-error writing is not widened
set.add(some<string>());
// @ts-expect-error writing is not widened
map.set(some<string>(), 1);

export function generic<Key extends string, Value>(values: Map<Key, Value>, key: string) {
  const value: Value | undefined = values.get(key);
  // @ts-expect-error a number is no key
  values.has(1);
}

export class Stock extends Map<Size, number> {
  count(size: string): number {
    // @ts-expect-error a typo
    this.has('xl');
    return this.has(size) ? (this.get(size) ?? 0) : 0;
  }
}

const size = some<'s' | 'xl'>();
if (set.has(size)) expectTypeOf(size).toEqualTypeOf<'s' | 'xl'>();
else expectTypeOf(size).toEqualTypeOf<'s' | 'xl'>();

// The weak collections
interface User {
  id: number;
}
const seen = some<WeakSet<User>>();
const ages = some<WeakMap<User, number>>();
expectTypeOf(seen.has(some<unknown>())).toEqualTypeOf<boolean>();
expectTypeOf(seen.delete(some<User | null>())).toEqualTypeOf<boolean>();
expectTypeOf(ages.has(some<object>())).toEqualTypeOf<boolean>();
expectTypeOf(ages.get(some<User | string>())).toEqualTypeOf<number | undefined>();
expectTypeOf(ages.delete(some<User | undefined>())).toEqualTypeOf<boolean>();
some<Set<User> | WeakSet<User & { admin: true }>>().has(some<unknown>());
// @ts-expect-error an id in place of its object
seen.has(1);
// @ts-expect-error an unrelated object
ages.get(some<Date>());
// @ts-expect-error writing is not widened
seen.add(some<object>());

export class Cache<Key extends object, Value> extends WeakMap<Key, Value> {
  getOr(key: unknown, fallback: Value): Value {
    let value = this.get(key);
    value ??= fallback;
    return value;
  }
}
