import { expectTypeOf } from 'expect-type';
import type { DeepOmit, DeepPick, DeepSetOptional, DeepSetRequired } from 'type-lattice';
import type { Get, Paths, Tagged, ValidPath, Violation } from 'type-lattice';
import { some } from '../support.js';
import type { Colour, Level } from './fixtures.js';

type AB = { a: 1; b: 2 };
declare function read<T, Path extends string>(from: T, path: ValidPath<Path, T>): Get<T, Path>;

// An enum member and its value, or a number and its text, are one key.
type Lights = { red: AB; blue?: AB };
expectTypeOf<DeepOmit<Lights, Colour.Red>>().toEqualTypeOf<{ blue?: AB }>();
expectTypeOf<DeepPick<Lights, Colour.Red>>().toEqualTypeOf<{ red: AB }>();
expectTypeOf<DeepSetRequired<Lights, Colour.Blue>>().toEqualTypeOf<{ red: AB; blue: AB }>();
expectTypeOf<DeepOmit<{ '0': 1; 1: 2; 2: 3 }, [Level.Low] | '1'>>().toEqualTypeOf<{ 2: 3 }>();
expectTypeOf<DeepSetOptional<{ '0': 1; 1: 2; 2: 3 }, [0] | '1'>>().toEqualTypeOf<{ '0'?: 1; 1?: 2; 2: 3 }>();
expectTypeOf<Get<Lights, Colour.Red>>().toEqualTypeOf<AB>();

// A branded key is a key wherever it stands.
type Room = Tagged<string, 'Room'>;
type Walks = Record<Room, Record<Room, AB>>;
const room = some<Room>();
expectTypeOf(read(some<Walks>(), room)).toEqualTypeOf<Record<Room, AB> | undefined>();
expectTypeOf(read(some<Walks>(), `${room}.${room}.a`)).toEqualTypeOf<1 | undefined>();
expectTypeOf<Get<Walks, `${Room}[${Room}].a`>>().toEqualTypeOf<1 | undefined>();
expectTypeOf<Extract<Get<{ in: Walks }, Paths<{ in: Walks }>>, Violation>>().toBeNever();
expectTypeOf<DeepOmit<Walks, `${Room}.${Room}.a`>[Room][Room]>().toEqualTypeOf<{ b: 2 }>();
expectTypeOf<DeepPick<Walks, `${Room}.${Room}.a`>[Room][Room]>().toEqualTypeOf<{ a: 1 }>();
// @ts-expect-error a plain string is no room
read(some<Walks>(), 'hall');

// A tag is no path, and an edit keeps it.
type Price = Tagged<AB, 'Price', { unit: 'cent' }>;
type Pair = Tagged<[AB, AB], 'Pair'>;
type Stock = Tagged<Record<string, AB>, 'Stock'>;
expectTypeOf<Paths<{ price: Price }>>().toEqualTypeOf<'price' | 'price.a' | 'price.b'>();
expectTypeOf<Paths<Pair, { depth: 1 }>>().toEqualTypeOf<'0' | '1'>();
expectTypeOf<Paths<{ id: Tagged<{}, 'Id'> }, { leavesOnly: true }>>().toEqualTypeOf<'id'>();
expectTypeOf<Get<Price, '~tags'>>().toEqualTypeOf<Violation<'no such key', '~tags'>>();
expectTypeOf<Get<Stock, '~tags'>>().toEqualTypeOf<AB | undefined>();
expectTypeOf<Exclude<ValidPath<'c', Price>, Violation>>().toEqualTypeOf<'a' | 'b'>();
expectTypeOf<DeepPick<Price, 'a'>>().toEqualTypeOf<{ a: 1 }>();
expectTypeOf<DeepPick<Pair, '0.a'>>().toEqualTypeOf<[{ a: 1 }, unknown]>();
expectTypeOf<DeepPick<Stock, `${string}.a`>>().toEqualTypeOf<{ [key: string]: { a: 1 } }>();
expectTypeOf<DeepOmit<Price, 'a'>>().toExtend<Tagged<{ b: 2 }, 'Price', { unit: 'cent' }>>();
expectTypeOf<DeepOmit<Pair, '0.a'>>().toExtend<Tagged<[{ b: 2 }, AB], 'Pair'>>();
expectTypeOf<DeepOmit<Stock, `${string}.a`>['~tags']>().toEqualTypeOf<Stock['~tags']>();
// @ts-expect-error no such key
export type OmitTag = DeepOmit<Price, '~tags'>;
