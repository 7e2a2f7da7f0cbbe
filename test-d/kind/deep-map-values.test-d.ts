import { expectTypeOf } from 'expect-type';
import type { Constant, DeepMapValues, TypeConstructor } from 'type-lattice';
import { some } from '../support.js';
import type { Cell, OutOfBounds, Shout } from './constructors.js';

type Cells<T> = DeepMapValues<T, 'test/Cell'>;
type Flags<T> = DeepMapValues<T, Constant<boolean>>;
type Sku = string & { readonly unit: 'sku' };
declare const tag: unique symbol;

expectTypeOf<Cells<{ readonly a: { b: 1 } }>>().toEqualTypeOf<{ readonly a: { b: Cell<1> } }>();
expectTypeOf<Cells<{ [tag]: 1; 0: { [key: string]: 2 } }>>().toEqualTypeOf<{
  [tag]: Cell<1>;
  0: { [key: string]: Cell<2> };
}>();

// Leaves.
expectTypeOf<Cells<1>>().toEqualTypeOf<Cell<1>>();
expectTypeOf<Cells<[Sku, Date, () => 1, object]>>().toEqualTypeOf<
  [Cell<Sku>, Cell<Date>, Cell<() => 1>, Cell<object>]
>();
expectTypeOf<
  Flags<[RegExp, Uint8Array, File, URL, HTMLElement, typeof Map, WeakMap<Date, 1>]>[number]
>().toEqualTypeOf<boolean>();
expectTypeOf<DeepMapValues<{ at: { x: 1 } }, 'Set', { leaf: { x: number } }>>().toEqualTypeOf<{ at: Set<{ x: 1 }> }>();
expectTypeOf<DeepMapValues<{ x: 1 }[], 'Set', { leaf: { x: number } }>>().toEqualTypeOf<Set<{ x: 1 }>[]>();

// The leaves of a union stay together.
expectTypeOf<Cells<{ a: boolean; b: string | null }>>().toEqualTypeOf<{ a: Cell<boolean>; b: Cell<string | null> }>();
expectTypeOf<Cells<{ a: 1 } | 1[] | 2 | null>>().toEqualTypeOf<{ a: Cell<1> } | Cell<1>[] | Cell<2 | null>>();

// Absence is not `undefined`.
expectTypeOf<Cells<{ a?: { b?: 1 } }>>().toEqualTypeOf<{ a?: { b?: Cell<1> } }>();
expectTypeOf<Cells<{ a: 1 | undefined }>>().toEqualTypeOf<{ a: Cell<1 | undefined> }>();
expectTypeOf<Cells<{ [key: string]: 1 | undefined }>>().toEqualTypeOf<{ [key: string]: Cell<1 | undefined> }>();
expectTypeOf<Cells<(1 | undefined)[]>>().toEqualTypeOf<Cell<1 | undefined>[]>();

// Containers.
expectTypeOf<Cells<readonly { a: 1 }[]>>().toEqualTypeOf<readonly { a: Cell<1> }[]>();
expectTypeOf<Cells<[]>>().toEqualTypeOf<[]>();
expectTypeOf<Cells<readonly [1, 2?, ...3[]]>>().toEqualTypeOf<readonly [Cell<1>, Cell<2>?, ...Cell<3>[]]>();
expectTypeOf<Cells<[...1[], [2]]>>().toEqualTypeOf<[...Cell<1>[], [Cell<2>]]>();
expectTypeOf<Flags<[[[[[[1]]]]]]>>().toEqualTypeOf<[[[[[[boolean]]]]]]>();
expectTypeOf<Flags<Map<string, [1]>>>().toEqualTypeOf<Map<string, [boolean]>>();
expectTypeOf<Flags<ReadonlyMap<string, 1>>>().toEqualTypeOf<ReadonlyMap<string, boolean>>();
expectTypeOf<Flags<Set<1>>>().toEqualTypeOf<Set<boolean>>();
expectTypeOf<Flags<ReadonlySet<1>>>().toEqualTypeOf<ReadonlySet<boolean>>();
expectTypeOf<Flags<Promise<{ a: 1 }>>>().toEqualTypeOf<Promise<{ a: boolean }>>();

// A container's own members, and an error's.
interface Page extends Array<1> {
  total: number;
}
interface Failure extends Error {
  code: 1;
}
expectTypeOf<Flags<Page>>().toEqualTypeOf<boolean[] & { total: boolean }>();
expectTypeOf<Flags<Set<1> & { owner: 1 }>>().toEqualTypeOf<Set<boolean> & { owner: boolean }>();
expectTypeOf<Cells<[1, 2] & { name: 3 }>[1 | 'name']>().toEqualTypeOf<Cell<2> | Cell<3>>();
expectTypeOf<Cells<Failure>['code']>().toEqualTypeOf<Cell<1>>();

// Recursive types.
type Json = string | null | Json[] | { [key: string]: Json };
type Sum = number | ['+', Sum, Sum];
type All = string | readonly ['all', ...All[]];
type Nest = 1 | Set<Nest> | Map<1, Nest> | Promise<Nest>;
interface Staff {
  id: number;
  boss?: Staff;
  team: Staff[];
}
const json: Flags<Json> = { a: [true, { b: [false] }] };
// @ts-expect-error a leaf deep inside is not mapped
const rawJson: Flags<Json> = { a: [true, { b: ['text'] }] };
const sum: Cells<Sum> = [
  some<Cell<'+'>>(),
  some<Cell<number>>(),
  [some<Cell<'+'>>(), some<Cell<number>>(), some<Cell<number>>()],
];
// @ts-expect-error too short
const short: Flags<Sum> = [true, true];
// @ts-expect-error the wrong position
const swapped: Cells<Sum> = [some<Cell<number>>(), some<Cell<'+'>>(), some<Cell<number>>()];
const all: Flags<All> = [true, [true, false], false];
const nest: Flags<Nest> = new Set([new Map([[1 as const, Promise.resolve(true)]])]);
expectTypeOf<NonNullable<Cells<Staff>['team'][number]['boss']>['id']>().toEqualTypeOf<Cell<number>>();

expectTypeOf<DeepMapValues<{ a: ['a', 2] }, Shout>>().toEqualTypeOf<{ a: ['a!', OutOfBounds<2, string>] }>();
// @ts-expect-error two parameters
type Half = DeepMapValues<{ a: 1 }, 'Map'>;
// @ts-expect-error no such option
type Misspelt = DeepMapValues<{ a: 1 }, 'Set', { leaves: Date }>;

expectTypeOf<DeepMapValues<{ a: any }, 'Set'>>().toEqualTypeOf<{ a: Set<any> }>();
expectTypeOf<DeepMapValues<{ a: unknown }, 'Set'>>().toEqualTypeOf<{ a: Set<unknown> }>();
expectTypeOf<DeepMapValues<never, 'Set'>>().toBeNever();

type Forward<T, F extends TypeConstructor> = DeepMapValues<T, F>;
expectTypeOf<Forward<{ a: [1] }, 'Set'>>().toEqualTypeOf<{ a: [Set<1>] }>();
