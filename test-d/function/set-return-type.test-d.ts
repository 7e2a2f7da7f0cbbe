import { expectTypeOf } from 'expect-type';
import type { Asyncify, Overloads, SetReturnType, Tagged } from 'type-lattice';
import { some } from '../support.js';
import type { Open } from './functions.js';

expectTypeOf<SetReturnType<(a: 1, b?: 2, ...c: 3[]) => 0, 'r'>>().toEqualTypeOf<(a: 1, b?: 2, ...c: 3[]) => 'r'>();
expectTypeOf<SetReturnType<(this: Date, a: 1) => 0, 1 | 2>>().toEqualTypeOf<(this: Date, a: 1) => 1 | 2>();
expectTypeOf<SetReturnType<(...terms: readonly 1[]) => 0, 1>>().toEqualTypeOf<(...terms: readonly 1[]) => 1>();
expectTypeOf<SetReturnType<(() => 0) | ((a: 1) => 0), 1>>().toEqualTypeOf<(() => 1) | ((a: 1) => 1)>();
expectTypeOf<SetReturnType<Tagged<(a: 1) => 0, 'Pure'>, 1>>().toEqualTypeOf<(a: 1) => 1>();
expectTypeOf<SetReturnType<Open, 0>>().toEqualTypeOf<() => 0>();
expectTypeOf<Parameters<SetReturnType<Overloads<Open>, 0>>>().toEqualTypeOf<
  [string] | [number, (string | undefined)?] | []
>();
// @ts-expect-error `this` is kept
some<SetReturnType<(this: Date) => 0, 1>>()();

expectTypeOf<Asyncify<(a: 1, b?: 2) => 3>>().toEqualTypeOf<(a: 1, b?: 2) => Promise<3>>();
expectTypeOf<Asyncify<(this: Date) => 1 | PromiseLike<Promise<2>>>>().toEqualTypeOf<(this: Date) => Promise<1 | 2>>();
expectTypeOf<Asyncify<(value: unknown) => value is string>>().toEqualTypeOf<(value: unknown) => Promise<boolean>>();
expectTypeOf<Asyncify<(() => 1) | ((a: 1) => 2)>>().toEqualTypeOf<(() => Promise<1>) | ((a: 1) => Promise<2>)>();

// type-fest #178: no type can carry a type parameter over. It becomes its constraint, or is given first.
declare function first<Item extends object>(items: Item[]): Item;
expectTypeOf<Asyncify<typeof first>>().toEqualTypeOf<(items: object[]) => Promise<object>>();
const firstLater = <Item extends object>(items: Item[]): Promise<Item> => some<Asyncify<typeof first<Item>>>()(items);

// `any`, `never` and `unknown`.
expectTypeOf(some<SetReturnType<any, 1>>()('a', 2)).toEqualTypeOf<1>();
expectTypeOf(some<Asyncify<any>>()('a')).toEqualTypeOf<Promise<any>>();
expectTypeOf<[SetReturnType<never, 1>, Asyncify<never>]>().toEqualTypeOf<[never, never]>();
expectTypeOf<SetReturnType<() => 0, never>>().toEqualTypeOf<() => never>();
expectTypeOf<SetReturnType<() => any, unknown>>().toEqualTypeOf<() => unknown>();
expectTypeOf<Asyncify<() => unknown>>().toEqualTypeOf<() => Promise<unknown>>();
expectTypeOf<Asyncify<() => never>>().toEqualTypeOf<() => Promise<never>>();
// @ts-expect-error no function
type OfUnknown = Asyncify<unknown>;
// @ts-expect-error a class cannot be called
type OfClass = SetReturnType<new () => Date, 1>;

// Generic code.
type Later<T> = [SetReturnType<(a: T) => 0, T[]>, Asyncify<() => T>];
expectTypeOf<Later<Promise<1>>>().toEqualTypeOf<[(a: Promise<1>) => Promise<1>[], () => Promise<1>]>();
const attempt =
  <Args extends unknown[], Result>(f: (...args: Args) => Result): SetReturnType<typeof f, Result | null> =>
  (...args) =>
    f(...args);
const defer =
  <Args extends unknown[], Result>(f: (...args: Args) => Result): Asyncify<typeof f> =>
  (...args) =>
    Promise.resolve(f(...args));
declare function asyncify<F extends (key: string) => number>(f: F): Asyncify<F>;
function generic<F extends (key: string) => number>(f: F) {
  const forwarded: Asyncify<F> = asyncify(f);
  forwarded('a') satisfies Promise<number>;
  some<SetReturnType<F, Date>>()('a') satisfies Date;
  // @ts-expect-error the key is a string
  forwarded(1);
  // @ts-expect-error it gives a promise
  f satisfies Asyncify<F>;
  // @ts-expect-error another result
  some<SetReturnType<F, 1>>() satisfies SetReturnType<F, 2>;
}
