import { expectTypeOf } from 'expect-type';
import type { Unlike, Violation } from 'type-lattice';
import { some } from '../support.js';

declare function unlike<T, X>(...proof: unknown extends Unlike<T, X> ? [] : [refusal: Unlike<T, X>]): void;
declare function alike<T, X>(...proof: [Unlike<T, X>] extends [Violation] ? [] : [never]): void;

enum Level {
  Low,
  High,
}
enum Mode {
  Read = 'read',
  Write = 'write',
}
type Branded<T, Name = 'b'> = T & { readonly brand: Name };
class Vehicle {
  wheels = 4;
}
class Car extends Vehicle {
  doors = 4;
}

expectTypeOf<Unlike<'a', 'b'>>().toBeUnknown();
expectTypeOf<Unlike<'a' | 'b', 'b' | 'c'>>().toEqualTypeOf<Violation<'must not be', 'b'>>();
expectTypeOf<Unlike<string, 'a' | 'b' | 1>>().toEqualTypeOf<Violation<'must not be', 'a' | 'b'>>();

// The extremes.
expectTypeOf<Unlike<any, 1>>().toBeNever();
unlike<any, never>();
unlike<never, 1>();
unlike<never, unknown>();
unlike<unknown, never>();
alike<unknown, 1>();
alike<1, unknown>();
alike<1, any>();

// Literals and enums.
unlike<1 | 2, 0>();
alike<number, 0>();
unlike<false, true>();
alike<boolean, true>();
unlike<1n, 0n | 1>();
alike<bigint, 0n>();
unlike<Level.High, Level.Low | 0>();
alike<Level, Level.Low>();
alike<0, Level.Low>();
alike<Level.Low, 0>();
unlike<Mode.Read, Mode.Write | 'write'>();
alike<'read', Mode.Read>();
alike<Mode.Read, `r${string}`>();
unlike<null, undefined>();
alike<void, undefined>();
alike<undefined, void>();
unlike<{ a: 1 } | 1, void | null>();

// Patterns.
unlike<'user', `_${string}`>();
alike<'_id', `_${string}`>();
unlike<`user-${string}`, `admin-${string}` | 'root'>();
unlike<`${string}.ts`, `${string}.js`>();
unlike<`${number}px`, `${number}em`>();
alike<`a${string}`, `${string}z`>();
alike<`ab${string}`, `a${string}z`>();
alike<`${string}.d.ts`, `a${string}.ts`>();
alike<Uppercase<string>, `A${string}`>();
unlike<'abc', Uppercase<string>>();

// Brands.
alike<Branded<string>, 'root'>();
alike<Branded<'root'>, 'root'>();
alike<'root', Branded<string>>();
alike<Branded<string>, `a${string}`>();
unlike<Branded<'guest'>, 'root'>();
unlike<Branded<string>, Branded<string, 'other'>>();
alike<Branded<number>, 0>();

// Objects.
alike<Car, Vehicle>();
alike<Vehicle, Car>();
alike<{}, string>();
alike<object, Date>();
unlike<string, object>();
unlike<Car, PromiseLike<unknown> | Date | string | unknown[] | (() => void)>();
unlike<{ verbose?: boolean }, Promise<unknown>>();
unlike<{ kind: 'a' }, { kind: 'b' }>();
alike<{ kind: 'a' | 'b'; size: 1 }, { kind: 'b' | 'c' }>();
alike<{ kind?: 'a'; size: 1 }, { kind: 'a' }>();
unlike<{ kind?: 'a'; size: 1 }, { kind: 'b' }>();
unlike<{ a: { b: { c: 1 } } }, { a: { b: { c: 2 } } }>();
alike<{ a: { b: { c: 1 | 2 } } }, { a: { b: { c: 2 | 3 } } }>();
alike<Record<string, unknown>, { id: 1 }>();
alike<Record<string, 1 | 2>, { id: 2 | 3 }>();
unlike<Record<string, string>, { id: 1 }>();
alike<string, { length: 3 }>();
unlike<number, { length: 3 }>();
alike<{ 0: 1 | 2 }, { '0': 2 | 3 }>();
unlike<HTMLAnchorElement, HTMLInputElement>();

// Recursive types end.
interface Odd {
  value: 1 | 2;
  next: Odd;
}
interface Even {
  value: 2 | 3;
  next: Even;
}
alike<Odd, Even>();

// Arrays and tuples.
alike<number[], string[]>();
alike<number[], []>();
unlike<[1], []>();
unlike<[1, ...1[]], []>();
unlike<[1, 2], [1, 3]>();
unlike<[1], string[]>();
alike<[1 | 2], readonly [2 | 3]>();

// Functions.
unlike<() => number, () => Promise<unknown>>();
alike<() => void, (a: 1) => Promise<unknown>>();
alike<() => 1 | 2, () => 2 | 3>();
alike<() => 1, Function>();
unlike<() => 1, PromiseLike<unknown>>();

// As a bound.
declare function divide<N extends number & Unlike<N, 0>>(by: N): N;
expectTypeOf(divide(2)).toEqualTypeOf<2>();
// @ts-expect-error zero
divide(0);
// @ts-expect-error may be zero
divide(some<any>());
<N extends number & Unlike<N, 0>>(by: N) => divide(by) * by;
// @ts-expect-error an unbounded number may be zero
<N extends number>(by: N) => divide(by);
interface Cache<Value extends Unlike<Value, undefined>> {
  get(): Value | undefined;
}
type Names = Cache<string | null>;
// @ts-expect-error may be undefined
type Misses = Cache<string | undefined>;

// An argument with an unannotated callback, or a method that uses `this`.
declare function settled<T extends Unlike<T, PromiseLike<unknown> | undefined>>(value: T): T;
const counter = settled({
  count: 1,
  next() {
    return this.count + 1;
  },
});
expectTypeOf(counter.next()).toBeNumber();
// @ts-expect-error may be anything
settled(some<unknown>());
declare function sync<F extends ((row: number) => unknown) & Unlike<F, (row: number) => Promise<unknown>>>(run: F): F;
expectTypeOf(sync((row) => row + 1)).toEqualTypeOf<(row: number) => number>();
// @ts-expect-error asynchronous
sync(async (row) => row + 1);

// One key, two spellings.
unlike<Record<Mode.Read, 1>, { read: 2 }>();
alike<Record<Mode.Read, 1 | 2>, { read: 2 | 3 }>();

// Large unions are paired by their tag, or else compared by the keys that they share.
type Digit = 0 | 1 | 2 | 3 | 4 | 5 | 6 | 7 | 8 | 9;
type Messages<Body, Id = `${Digit}${Digit}${0 | 1 | 2}`> = Id extends string ? { id: Id; body: Body } : never;
unlike<Messages<1>, Messages<2>>();
unlike<{ id: '420'; body: 1 }, Messages<2>>();
alike<Messages<1> | { id: '420'; body: 2 | 3 }, Messages<2 | 4>>();
type Untagged<Body, Id = `${Digit}${Digit}`> = Id extends string ? Record<Id, 1> & { body: Body } : never;
unlike<Untagged<1>, Untagged<2>>();
alike<Untagged<1 | 2>, Untagged<2 | 3>>();
alike<Untagged<1> | 'a', Untagged<2> | string>();

// Objects that spell out no key in common may still meet.
alike<{ b?: 1; [key: `a${string}`]: 1 | 2 }, { a: 2 | 3 }>();
alike<{ a: 2 | 3 }, { b?: 1; [key: `a${string}`]: 1 | 2 }>();
alike<{ name: string }, () => 1>();
alike<{ toString(): string }, true>();
alike<{ 0: 'a' }, 'a'>();
alike<{ b?: 1 }, Record<number, 1>>();
alike<'a' | { b: 1 }, Iterable<string>>();
alike<'read', Branded<Mode.Read>>();
alike<1, { toFixed(): string }>();
