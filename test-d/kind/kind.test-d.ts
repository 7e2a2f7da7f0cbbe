import { expectTypeOf } from 'expect-type';
import type { Kind, TypeConstructor, TypeLambda } from 'type-lattice';
import { some } from '../support.js';
import type { Label, Nullable, OutOfBounds, Pair, Result, Row, Same, Shout, Stored } from './constructors.js';

// Names and lambdas.
expectTypeOf<Kind<'Array', string>>().toEqualTypeOf<string[]>();
expectTypeOf<Kind<'test/Result', Error, 1>>().toEqualTypeOf<Result<Error, 1>>();
expectTypeOf<Kind<'test/Quad', 1, 2, 3, 4>>().toEqualTypeOf<[1, 2, 3, 4]>();
expectTypeOf<Kind<Nullable, 1>>().toEqualTypeOf<1 | null>();
expectTypeOf<Kind<Pair, 1, 2>>().toEqualTypeOf<[1, 2]>();
expectTypeOf<Kind<Label, 'a', 1>>().toEqualTypeOf<'a:1'>();

// A union of constructors is split, and a union argument is not.
expectTypeOf<Kind<'Set' | Nullable, 1>>().toEqualTypeOf<Set<1> | 1 | null>();
expectTypeOf<Kind<'Array', 1 | 2>>().toEqualTypeOf<(1 | 2)[]>();
expectTypeOf<Kind<Pair, boolean, 1 | 2>>().toEqualTypeOf<[boolean, 1 | 2]>();

// Arguments that are left out, or not taken.
expectTypeOf<Kind<'Map', string>>().toEqualTypeOf<Map<string, unknown>>();
expectTypeOf<Kind<'Set', 1, 2>>().toEqualTypeOf<Set<1>>();

// A bound leaves no trace in the result.
expectTypeOf<Kind<Stored, { id: 1; name: 'a' }>['row']>().toEqualTypeOf<{ id: 1; name: 'a' }>();

// Arguments out of bounds.
expectTypeOf<Kind<Shout, 5>>().toEqualTypeOf<OutOfBounds<5, string>>();
expectTypeOf<Kind<Shout, 'a' | 5>>().toEqualTypeOf<OutOfBounds<'a' | 5, string>>();
expectTypeOf<Kind<Label, 'a', 'b'>>().toEqualTypeOf<OutOfBounds<'b', number>>();
expectTypeOf<Kind<Label, 'a'>>().toEqualTypeOf<OutOfBounds<unknown, number>>();

// `any`, `never` and `unknown`.
expectTypeOf<Kind<Same, any>>().toBeAny();
expectTypeOf<Kind<Same, never>>().toBeNever();
expectTypeOf<Kind<Same, unknown>>().toBeUnknown();
expectTypeOf<Kind<'Array', never>>().toEqualTypeOf<never[]>();
expectTypeOf<Kind<Stored, any>>().toEqualTypeOf<Row<any>>();
expectTypeOf<Kind<Stored, never>>().toEqualTypeOf<Row<never>>();
expectTypeOf<Kind<Shout, unknown>>().toEqualTypeOf<OutOfBounds<unknown, string>>();
expectTypeOf<Kind<any, 1>>().toBeAny();
expectTypeOf<Kind<never, 1>>().toBeNever();
expectTypeOf<Kind<TypeConstructor, 1>>().toBeUnknown();

// @ts-expect-error not a constructor
type Unknown = Kind<unknown, 1>;
// @ts-expect-error not registered
type Misspelt = Kind<'Arary', 1>;
// @ts-expect-error not any string
type Wide = Kind<string, 1>;
// @ts-expect-error an applied type is no constructor
type Applied = Kind<string[], 1>;
// @ts-expect-error a `result` alone is no lambda
type Lookalike = Kind<{ result: 1 }, 1>;

some<'Array' | Shout | Pair>() satisfies TypeConstructor;

// With a generic argument, the result is written, read and inferred as the type itself.
const toNullable = <T>(value: T): Kind<Nullable, T> => value;
const store = <T extends { id: unknown }>(row: T): Kind<Stored, T> => ({ id: row.id, row });
const load = <T extends { id: unknown }>(stored: Kind<Stored, T>): T => stored.row;
expectTypeOf(load(some<Row<{ id: 1; name: 'a' }>>())).toEqualTypeOf<{ id: 1; name: 'a' }>();
// @ts-expect-error the row is missing
const storeHalf = <T extends { id: unknown }>(row: T): Kind<Stored, T> => ({ id: row.id });

// With a generic constructor, nothing is known but the declared result.
function generic<F extends TypeConstructor, G extends TypeConstructor>(one: Kind<F, 1>, wide: Kind<F, number>) {
  one satisfies Kind<F, 1>;
  // @ts-expect-error another constructor
  one satisfies Kind<G, 1>;
  // @ts-expect-error F may be contravariant
  one satisfies Kind<F, number>;
  // @ts-expect-error F may be covariant
  wide satisfies Kind<F, 1>;
  // @ts-expect-error F may not be the identity
  1 as const satisfies Kind<F, 1>;
  // @ts-expect-error F may give null
  one satisfies {};
}
const measure = <F extends TypeLambda<[text: string], string>>(text: Kind<F, 'a'>): number => text.length;
