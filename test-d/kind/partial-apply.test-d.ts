import { expectTypeOf } from 'expect-type';
import type { Apply, Kind, PartialApply, TypeConstructor } from 'type-lattice';
import type { Label, Pair } from './constructors.js';

expectTypeOf<Kind<PartialApply<'Map', [string]>, Date>>().toEqualTypeOf<Map<string, Date>>();
expectTypeOf<Apply<PartialApply<Label, readonly ['a']>, [1]>>().toEqualTypeOf<'a:1'>();
expectTypeOf<Apply<PartialApply<Pair, [1]>, [2]>>().toEqualTypeOf<[1, 2]>();

type Quad = [1, 2, 3, 4];
expectTypeOf<Apply<PartialApply<'test/Quad', []>, Quad>>().toEqualTypeOf<Quad>();
expectTypeOf<Apply<PartialApply<'test/Quad', [1, 2, 3]>, [4]>>().toEqualTypeOf<Quad>();
expectTypeOf<Apply<PartialApply<'test/Quad', Quad>, []>>().toEqualTypeOf<Quad>();
expectTypeOf<Apply<PartialApply<PartialApply<'test/Quad', [1]>, [2]>, [3, 4]>>().toEqualTypeOf<Quad>();

expectTypeOf<Kind<PartialApply<'Map', [any]>, never>>().toEqualTypeOf<Map<any, never>>();
expectTypeOf<Kind<PartialApply<'Map', [never]>, unknown>>().toEqualTypeOf<Map<never, unknown>>();
expectTypeOf<Kind<PartialApply<'Map', [unknown]>, any>>().toEqualTypeOf<Map<unknown, any>>();

// @ts-expect-error the fixed argument is out of bounds
type Fixed = PartialApply<Label, [1]>;
// @ts-expect-error `undefined` does not skip a parameter
type Skipped = PartialApply<Label, [undefined, 1]>;
// @ts-expect-error too many
type Many = PartialApply<'Map', [1, 2, 3]>;
// @ts-expect-error not a tuple
type Bare = PartialApply<'Map', string>;
// @ts-expect-error the remaining parameter keeps its bound
type Remaining = Apply<PartialApply<Label, ['a']>, ['b']>;
// @ts-expect-error one parameter remains
type Again = Apply<PartialApply<'Map', [1]>, [2, 3]>;

const keyed = <Key, Value>(map: Map<Key, Value>): Kind<PartialApply<'Map', [Key]>, Value> => map;
const curried = <F extends TypeConstructor, A, B>(value: Kind<F, A, B>): Kind<PartialApply<F, [A]>, B> => value;
