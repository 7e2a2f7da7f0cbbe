import { expectTypeOf } from 'expect-type';
import type { Not, StringExcept, Unlike, Violation } from 'type-lattice';
import { some } from '../support.js';

type Admits<X, T> = [T] extends [Not<X>] ? true : false;
/** The members of the list that `Not<X>` gets wrong, by admitting them or by refusing them. */
type WronglyAdmitted<X, List extends unknown[]> = {
  [I in keyof List]: Admits<X, List[I]> extends true ? [List[I]] : never;
}[number];
type WronglyRefused<X, List extends unknown[]> = {
  [I in keyof List]: Admits<X, List[I]> extends true ? never : [List[I]];
}[number];
declare function splits<X, Outside extends unknown[], Inside extends unknown[]>(
  ...faults: [WronglyRefused<X, Outside> | WronglyAdmitted<X, Inside>] extends [never]
    ? []
    : [refused: WronglyRefused<X, Outside>, admitted: WronglyAdmitted<X, Inside>]
): void;

interface Invoice {
  total: number;
}
class Ledger {
  rows = 0;
  add(): void {}
}
class Secret {
  private code = 1;
}
type Branded<T> = T & { readonly brand: 'b' };
enum Level {
  Low,
  High,
}
enum Mode {
  Read = 'r',
}

// The extremes.
expectTypeOf<Not<never>>().toBeUnknown();
expectTypeOf<Not<unknown>>().toBeNever();
expectTypeOf<Not<any>>().toBeNever();
expectTypeOf<Not<{}>>().toEqualTypeOf<null | undefined | void>();
expectTypeOf<Not<null | undefined>>().toEqualTypeOf<string | number | bigint | boolean | symbol | object>();
expectTypeOf<Not<object>>().toEqualTypeOf<string | number | bigint | boolean | symbol | null | undefined | void>();

// Primitives, with their literals, brands and enums.
splits<null, [0, '', undefined, void, {}, Invoice], [null, unknown, string | null]>();
splits<undefined, [null, 0], [undefined, void]>();
splits<void, [null, 0], [undefined, void]>();
splits<string, [1, Invoice, string[], () => 1, Date, Branded<number>], ['a', Branded<string>, Mode, `a${string}`]>();
splits<number, ['a', 1n, Date, Invoice, Branded<string>], [1, Branded<number>, Branded<1>, Level]>();
splits<boolean, [0, Date, Invoice, object, () => 1, 1[]], [true, Branded<true>, Branded<boolean>]>();
splits<true, [false, Invoice], [true, boolean, Branded<true>]>();
splits<bigint, [1, Invoice, Branded<string>], [1n, Branded<bigint>]>();
splits<symbol, ['a', Invoice], [symbol, typeof Symbol.iterator, Branded<symbol>]>();
splits<'a', [1, Invoice], ['a', string, Branded<'a'>]>();
splits<Level.Low, ['a'], [Level.Low, 0, number]>();
splits<Branded<string>, [1, Invoice], [Branded<string>, string]>();

// Arrays, functions and the standard classes.
splits<unknown[], ['a', { length: 1 }, Set<1>, Uint8Array, () => 1], [1[], [], [1, 2], readonly 1[], Branded<1[]>]>();
splits<readonly [1, 2], [Invoice], [[1, 2], number[]]>();
splits<Function, [Invoice, { name: 'f'; call(): void }, 1], [() => 1, typeof Ledger, Function, Branded<() => 1>]>();
splits<(a: 1) => 2, [Invoice, Ledger], [(a: 1) => 2, () => 2]>();
splits<new () => Ledger, [Ledger], [typeof Ledger]>();
splits<Date | RegExp, [{ ignoreCase: true; getTime(): 1 }, 'a'], [Date, RegExp]>();
splits<Error, [{ name: string }, { message: string }, () => 1], [Error, TypeError, { name: 'a'; message: 'b' }]>();
splits<Iterable<unknown>, [1, Invoice], [string, 1[], Set<1>]>();
splits<Map<unknown, unknown> | Set<unknown>, [1[], { size: 1 }, WeakMap<{}, 1>], [Map<1, 1>, Set<1>]>();

// Classes and shapes.
splits<Ledger, [Invoice, { rows: 1 }, { rows: 'a'; add(): void }], [Ledger, { rows: 1; add(): void; more: 1 }]>();
splits<Secret, ['a', null], [Secret]>();
splits<{ ok: true }, [{ ok: false }, { ok?: undefined }, {}], [{ ok: true }, { ok: boolean }, { ok?: true }]>();
splits<{ length: number }, [1, Invoice, { length: 'a' }], [string, 1[], () => 1]>();
splits<{ length: 3 }, [1], [string, string & { length: 3 }]>();
splits<{ brand: 'b' }, [string, Invoice], [Branded<string>, Branded<1[]>, Branded<() => 1>]>();
splits<{ item: { brand: 'b' } }, [{ item: 'a' }, Invoice], [{ item: Branded<string> }, { item: { brand: 'b' } }]>();
splits<{ toString(): string }, [null], [Invoice, 1, {}]>();
splits<{ 0: 'a' }, [Invoice, [1]], [['a'], { '0': 'a' }]>();

// A key that may hold `undefined` still has to be absent.
splits<{ id: unknown }, [Invoice, 'a'], [{ id: undefined }, { id: 1 }, string & { id: undefined }]>();
splits<{ id: 1 | undefined }, [Invoice, { id: 'a' }], [{ id: undefined }, { id: 1 }]>();

// A key of `any` must be absent, and a key of `never` tells nothing apart.
type Envelope = { id: number; data: any };
splits<Envelope, [{ id: 1 }, { data: 1 }, 'a'], [Envelope, { id: 1; data: undefined }, string & Envelope]>();
splits<{ data: any }, [Invoice, 'a'], [{ data: any }, { data: 1 }, number & { data: any }]>();
splits<{ data: unknown }, [Invoice], [{ data: any }, { data: unknown }]>();
splits<{ id: 1; data?: any }, [Invoice], [{ id: 1; data?: any }, { id: 1; data: any }]>();
splits<{ id: 1; mark: never }, [Invoice, 'a'], [{ id: 1; mark: never }, string & { id: 1; mark: never }]>();
splits<{ mark: never }, [null], [{ mark: never }, string & { mark: never }]>();
splits<{ id: 1; mark?: never }, [Invoice, { id: 1; mark: 1 }], [{ id: 1; mark?: never }]>();
splits<{ item: { data: any } }, [Invoice, { item: 'a' }], [{ item: { data: any } }, { item: 'a' & { data: any } }]>();
splits<Envelope | { data: 1; ok: true }, [Invoice, { data: 2 }], [Envelope, { data: 1; ok: true }]>();
splits<{ [key: string]: any; id: any }, [Invoice], [{ [key: string]: any; id: any }]>();
splits<{ (): 1; data: any }, [Invoice], [{ (): 1; data: any }]>();
splits<AbortSignal, [Invoice], [AbortSignal]>();
type Posted = MessageEvent | CustomEvent | { data: never; id: 1 } | PopStateEvent;
splits<Posted, [Invoice], [MessageEvent, CustomEvent, { data: never; id: 1 }, PopStateEvent]>();

// Strings are subtracted from, at the top and at a key.
splits<'root' | `sys-${string}` | 0, ['guest', Branded<'guest'>], ['root', 'sys-a', Branded<'root'>, string, 1]>();
splits<Mode.Read, ['w'], [Mode.Read, 'r']>();
splits<`${number}px` | 'auto', [1], ['1px', 'auto']>();
splits<'a' | { brand: 'b' }, ['b', Invoice], ['a', Branded<'b'>]>();
splits<'a' | { length: 1 }, [1], ['a', 'b']>();
splits<{ kind: 'square' }, [{ kind: 'circle' }], [{ kind: 'square' }, { kind: string }]>();
splits<{ kind?: 'square' }, [{ kind: 'circle' }], [{ kind: 'square' }, {}]>();
splits<{ kind: 'a' | Invoice }, [{ kind: 'b' }], [{ kind: 'a' }, { kind: Invoice }]>();
type Figure = { kind: 'dot'; x: 1 } | { kind: 'bar' | null; y: 1 } | { kind: number; z: 1 };
splits<Figure, [{ kind: 'arc'; x: 1; y: 1 }, { kind: 1; x: 1 }], [Figure, { kind: 'bar'; x: 1; y: 1 }]>();
splits<{ kind: 'a' } | { mode: 'b' }, [{ kind: 'b'; mode: 'a' }], [{ kind: 'b'; mode: 'b' }]>();
splits<{ kind: 'a' } | { kind?: 'b'; id: 1 }, [{ kind: 'c' }], [{ kind: 'a' }, { kind: 'b'; id: 1 }, { id: 1 }]>();

// Optional keys and index signatures.
splits<{ on?: boolean; data?: any }, [{ on: 1 }], [{ on?: boolean; data?: any }, { data: any }]>();
splits<{ id?: number }, [null, { id: 'a' }], [{}, { id: 1 }, { id: undefined }, Invoice, string & { id?: 1 }]>();
splits<Record<string, unknown>, ['a', null], [{ a: 1 }, {}]>();
splits<{ [key: string]: unknown; id: 1 }, [Invoice, { a: 1 }], [{ id: 1 }]>();

// Recursive shapes.
interface Stream {
  next: Stream;
}
type Json = string | number | boolean | null | Json[] | { [key: string]: Json };
splits<Stream, [Invoice, { next: null }], [Stream, { next: Stream }]>();
splits<Json, [undefined, 1n], [Json, { a: 1 }, 1[]]>();

// Unions of shapes: an object may resemble each in part.
type Pairs = { a: 1; b: 1 } | { c: 1; d: 1 };
splits<Pairs, [{ a: 1; c: 1 }, { b: 1; d: 1 }, {}], [{ a: 1; b: 1 }, { c: 1; d: 1; a: 1 }, Pairs]>();
splits<{ kind: 'a' } | { kind: 'b' }, [{ kind: 1 }], [{ kind: 'a' | 'b' }]>();

// Unions too large for every combination of keys.
type Exotic =
  Map<unknown, unknown> | Set<unknown> | WeakMap<{}, 1> | Promise<unknown> | Error | Date | Node | unknown[];
splits<Exotic, [Invoice, { name: 'a'; size: 1; values: 1[] }, 'a'], [Exotic, Map<1, 1>, Error, HTMLElement, 1[]]>();
type Digit = 0 | 1 | 2 | 3 | 4 | 5 | 6 | 7 | 8 | 9;
type Action<Id = `${Digit}${Digit}`> = Id extends string ? { type: Id } & { [_ in `arg${Id}`]: 1 } : never;
splits<
  Action,
  [Invoice, { type: 1 }, { type: 'other'; arg42: 1 }, { arg00: 1; arg01: 1 }],
  [Action, { type: '42'; arg42: 1 }]
>();
splits<Uint8Array | ArrayBuffer | Blob, [number[], Invoice], [Uint8Array, ArrayBuffer, File]>();
splits<Exotic | Secret, ['a'], [Secret]>();
splits<Action | { x: 1; y: 1 }, [Invoice, { arg00: 1 }], [Action, { x: 1; y: 1 }]>();
splits<KeyboardEvent | MouseEvent, [Invoice, { type: 'a'; key: 'a' }], [KeyboardEvent, PointerEvent]>();
splits<HTMLElement, [Invoice, Text], [HTMLElement, HTMLAnchorElement]>();

// Fresh literals pass with any keys.
({ total: 1, [Symbol.iterator]: 1, nested: { then() {} } }) satisfies Not<PromiseLike<unknown>>;
({ ok: false, reason: 'a' }) satisfies Not<{ ok: true }>;
({ total: 1 }) satisfies Not<string | Date>;
// @ts-expect-error a thenable
({ then() {} }) satisfies Not<{ then(): void }>;

// As a bound it keeps inference, and generic callers forward it.
declare function sync<T extends Not<PromiseLike<unknown>>>(work: () => T): T;
expectTypeOf(sync(() => some<Invoice>())).toEqualTypeOf<Invoice>();
expectTypeOf(sync(() => {})).toBeVoid();
// @ts-expect-error an async function
sync(async () => 1);
<T extends Not<PromiseLike<unknown>>>(value: T) => sync(() => value);
<T extends Not<PromiseLike<unknown> | Date | null>>(value: T) => sync(() => value);
<T extends number | Invoice>(value: T) => sync(() => value);
// @ts-expect-error an unbounded T may be a promise
<T>(value: T) => sync(() => value);
declare function except<X>(): <T extends Not<X>>(value: T) => T;
<X, T extends Not<X>>(value: T) => except<X>()(value);
// @ts-expect-error an X is no Not<X>
<X>(value: X) => except<X>()(value);

// Complements of strings intersect, at the top and at a key.
type NoneOfFour = Not<'a'> & Not<'b'> & Not<'c' | Date> & Not<`sys-${string}`>;
expectTypeOf<'d' | 'ab' | '' | 'привет' | 1 | null | Invoice>().toExtend<NoneOfFour>();
expectTypeOf<Extract<'a' | 'b' | 'c' | 'sys-log' | Date, NoneOfFour>>().toBeNever();
expectTypeOf<Extract<string, NoneOfFour>>().toBeNever();
expectTypeOf<Extract<{ k: 'a' } | { k: 'b' } | { k: 'c' }, Not<{ k: 'a' }> & Not<{ k: 'b' }>>>().toEqualTypeOf<{
  k: 'c';
}>();
declare function rename<T extends Not<'a'> & Not<'b'>>(value: T): T;
expectTypeOf(rename('c')).toEqualTypeOf<'c'>();
<T extends NoneOfFour>(value: T): Not<'b'> => rename(value);
// @ts-expect-error it may be 'b'
<T extends Not<'a'>>(value: T): Not<'b'> => value;

// Their strings fit only a looser one, are told apart from their words, and let a tagged union narrow.
(value: Not<'a' | `sys-${string}`> | StringExcept<'sys-log'>): Not<'sys-log'> => value;
// @ts-expect-error it may be 'b'
(value: Not<'a'>): Not<'a' | 'b'> => value;
expectTypeOf<[Unlike<Not<'a' | 'b'>, 'a'>, Unlike<'a', Not<'a'>>]>().toEqualTypeOf<[unknown, unknown]>();
expectTypeOf<Unlike<Not<'a'>, `b${string}`>>().toExtend<Violation>();
(figure: { kind: 'square'; side: 1 } | { kind: Not<'square'> }) => figure.kind === 'square' && figure.side;
