import { expectTypeOf } from 'expect-type';
import { some } from '../support.js';

interface User {
  id: number;
}

expectTypeOf(some<(User | null | undefined | false | 0 | 0n | '')[]>().filter(Boolean)).toEqualTypeOf<User[]>();
expectTypeOf(some<readonly (string | number | void)[]>().filter(Boolean)).toEqualTypeOf<(string | number)[]>();
expectTypeOf(([0, 1, '', 'a', null] as const).filter(Boolean)).toEqualTypeOf<(1 | 'a')[]>();
expectTypeOf(some<boolean[]>().filter(Boolean)).toEqualTypeOf<true[]>();
expectTypeOf(some<(User | null)[] | readonly (User | null)[]>().filter(Boolean)).toEqualTypeOf<User[]>();
expectTypeOf(some<(User | null)[] | (1 | undefined)[]>().filter(Boolean)).toEqualTypeOf<(User | 1)[]>();
expectTypeOf(some<any[]>().filter(Boolean)).toEqualTypeOf<any[]>();
expectTypeOf(some<unknown[]>().filter(Boolean)).toEqualTypeOf<{}[]>();
expectTypeOf(some<never[]>().filter(Boolean)).toEqualTypeOf<never[]>();

// The return context plays no part
// @ts-expect-error the elements are strings
export const counts: number[] = some<(string | null)[]>().filter(Boolean);
// @ts-expect-error the elements are any strings
export const letters: 'a'[] = some<(string | null)[]>().filter(Boolean);
expectTypeOf(new Set(some<(string | null)[]>().filter(Boolean))).toEqualTypeOf<Set<string>>();
const [first] = some<(User | null)[]>().filter(Boolean);
expectTypeOf(first!).toEqualTypeOf<User>();

export function generic<T, Row extends User | null>(items: (T | undefined)[], rows: Row[]) {
  const present: T[] = items.filter(Boolean);
  const defined: NonNullable<T>[] = items.filter(Boolean);
  const ids: number[] = rows.filter(Boolean).map((row) => row.id);
}
