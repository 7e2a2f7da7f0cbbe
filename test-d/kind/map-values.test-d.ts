import { expectTypeOf } from 'expect-type';
import type { Kind, MapTuple, MapValues, TypeConstructor } from 'type-lattice';
import { some } from '../support.js';
import type { Nullable, OutOfBounds, Shout } from './constructors.js';

declare const tag: unique symbol;

expectTypeOf<MapValues<{ a: 1; readonly b: boolean }, 'Set'>>().toEqualTypeOf<{
  a: Set<1>;
  readonly b: Set<boolean>;
}>();
expectTypeOf<MapValues<{ [tag]: 1; 0: 2 }, Nullable>>().toEqualTypeOf<{ [tag]: 1 | null; 0: 2 | null }>();
expectTypeOf<MapValues<{ [key: string]: 1 | undefined }, 'Set'>>().toEqualTypeOf<{
  [key: string]: Set<1 | undefined>;
}>();
expectTypeOf<MapValues<{ a: 1 } | { b: 2 } | null, 'Set'>>().toEqualTypeOf<{ a: Set<1> } | { b: Set<2> } | null>();

// Absence is not passed to the constructor. A declared `undefined` is.
expectTypeOf<MapValues<{ a?: 'a' }, Shout>>().toEqualTypeOf<{ a?: 'a!' }>();
expectTypeOf<MapValues<{ a: 1 | undefined }, 'Set'>>().toEqualTypeOf<{ a: Set<1 | undefined> }>();

expectTypeOf<MapValues<{ a: 'a'; b: 2 }, Shout>>().toEqualTypeOf<{ a: 'a!'; b: OutOfBounds<2, string> }>();
// @ts-expect-error two parameters
type Half = MapValues<{ a: 1 }, 'Map'>;
// @ts-expect-error one of them has two parameters
type Mixed = MapValues<{ a: 1 }, 'Set' | 'Map'>;

expectTypeOf<MapValues<any, 'Set'>[string]>().toEqualTypeOf<Set<any>>();
expectTypeOf<MapValues<never, 'Set'>>().toBeNever();
expectTypeOf<MapValues<unknown, 'Set'>>().toEqualTypeOf<{}>();

declare function unwrapValues<T>(wrapped: MapValues<T, 'Promise'>): T;
expectTypeOf(unwrapValues(some<{ a: Promise<1>; b: Promise<2> }>())).toEqualTypeOf<{ a: 1; b: 2 }>();
const field = <F extends TypeConstructor>(all: MapValues<{ a: 1 }, F>): Kind<F, 1> => all.a;
const column = <T, Key extends keyof T>(all: MapValues<T, 'Array'>, key: Key): T[Key][] => all[key];

expectTypeOf<MapTuple<[], 'Set'>>().toEqualTypeOf<[]>();
expectTypeOf<MapTuple<readonly ['a', 'b'], Shout>>().toEqualTypeOf<readonly ['a!', 'b!']>();
expectTypeOf<MapTuple<['a', 'b'?, ...'c'[]], Shout>>().toEqualTypeOf<['a!', 'b!'?, ...'c!'[]]>();
expectTypeOf<MapTuple<[...1[], 2], 'Set'>>().toEqualTypeOf<[...Set<1>[], Set<2>]>();
expectTypeOf<MapTuple<(1 | undefined)[], 'Set'>>().toEqualTypeOf<Set<1 | undefined>[]>();
expectTypeOf<MapTuple<[any, never, unknown], 'Set'>>().toEqualTypeOf<[Set<any>, Set<never>, Set<unknown>]>();
expectTypeOf<MapTuple<any, 'Set'>>().toEqualTypeOf<Set<any>[]>();
expectTypeOf<MapTuple<never, 'Set'>>().toBeNever();
// @ts-expect-error not a tuple
type Unknown = MapTuple<unknown, 'Set'>;
// @ts-expect-error two parameters
type HalfTuple = MapTuple<[1], 'Map'>;

declare function unwrapAll<T extends unknown[]>(...wrapped: MapTuple<T, 'Promise'>): T;
expectTypeOf(unwrapAll(some<Promise<1>>(), some<Promise<2>>())).toEqualTypeOf<[1, 2]>();
