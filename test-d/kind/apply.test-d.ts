import { expectTypeOf } from 'expect-type';
import type { Apply, Kind, TypeConstructor } from 'type-lattice';
import type { Label, Pair, Row, Same, Shout, Stored } from './constructors.js';

expectTypeOf<Apply<'Set', [1]>>().toEqualTypeOf<Set<1>>();
expectTypeOf<Apply<'Map', [1, 2]>>().toEqualTypeOf<Map<1, 2>>();
expectTypeOf<Apply<'Generator', [1, 2, 3]>>().toEqualTypeOf<Generator<1, 2, 3>>();
expectTypeOf<Apply<'test/Quad', readonly [1, 2, 3, 4]>>().toEqualTypeOf<[1, 2, 3, 4]>();
expectTypeOf<Apply<Shout, readonly ['a']>>().toEqualTypeOf<'a!'>();
expectTypeOf<Apply<Label, ['a', 1] | ['b', 2]>>().toEqualTypeOf<'a:1' | 'b:2'>();
expectTypeOf<Apply<Pair, []>>().toEqualTypeOf<[unknown, unknown]>();

// A parameter counts however the entry uses it.
expectTypeOf<Apply<'test/Either', [1, 2]>>().toEqualTypeOf<1 | 2>();
expectTypeOf<Apply<'test/Pick', [{ a: 1; b: 2 }, 'a']>>().toEqualTypeOf<{ a: 1 }>();

expectTypeOf<Apply<Same, [any]>>().toBeAny();
expectTypeOf<Apply<'Set', [never]>>().toEqualTypeOf<Set<never>>();
expectTypeOf<Apply<'Set', [unknown]>>().toEqualTypeOf<Set<unknown>>();
expectTypeOf<Apply<'Set', never>>().toBeNever();
expectTypeOf<Apply<Same, any>>().toBeAny();

// @ts-expect-error out of bounds
type Mute = Apply<Shout, [5]>;
// @ts-expect-error the second is out of bounds
type Second = Apply<Label, ['a', 'b']>;
// @ts-expect-error `unknown` is out of bounds
type Unknown = Apply<Shout, [unknown]>;
// @ts-expect-error out of a built-in entry's bounds
type Key = Apply<'Record', [Date, 1]>;
// @ts-expect-error too few for a lambda
type Few = Apply<Label, ['a']>;
// @ts-expect-error too few for a name
type Half = Apply<'Map', [string]>;
// @ts-expect-error too many for a lambda
type Many = Apply<Shout, ['a', 'b']>;
// @ts-expect-error too many for a name
type Extra = Apply<'Set', [1, 2]>;
// @ts-expect-error too many for any constructor
type Five = Apply<Pair, [1, 2, 3, 4, 5]>;
// @ts-expect-error not a tuple
type Bare = Apply<'Set', 1>;
// @ts-expect-error nor is an array
type List = Apply<'Set', 1[]>;

// Generic arguments are checked by their bounds.
const store = <T extends { id: unknown }>(row: Row<T>): Apply<Stored, [T]> => row;
const entries = <Key, Value>(map: Map<Key, Value>): Apply<'Map', [Key, Value]> => map;
// @ts-expect-error T may not be a string
type Loose<T> = Apply<Shout, [T]>;

// A generic constructor is not checked.
type Forward<F extends TypeConstructor, Args extends unknown[]> = Apply<F, Args>;
expectTypeOf<Forward<Label, ['a', 1]>>().toEqualTypeOf<'a:1'>();
const one = <F extends TypeConstructor>(value: Apply<F, [1]>): Kind<F, 1> => value;
const two = <F extends TypeConstructor>(value: Apply<F, [1, 2]>): Kind<F, 1, 2> => value;

// Generic arguments do not stand in for one another.
const same = <Args extends [unknown]>(value: Apply<'Array', Args>): Apply<'Array', Args> => value;
// @ts-expect-error the elements may be wider
const narrower = <Args extends Wide, Wide extends [1]>(value: Apply<'Array', Wide>): Apply<'Array', Args> => value;
// @ts-expect-error another constructor
const another = <Args extends [unknown]>(value: Apply<'Array', Args>): Apply<'Set', Args> => value;
