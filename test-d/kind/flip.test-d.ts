import { expectTypeOf } from 'expect-type';
import type { Apply, Flip, Kind, TypeConstructor } from 'type-lattice';
import type { Label, Pair, Shout } from './constructors.js';

expectTypeOf<Kind<Flip<'Map'>, 1, 2>>().toEqualTypeOf<Map<2, 1>>();
expectTypeOf<Kind<Flip<Flip<'Map'>>, 1, 2>>().toEqualTypeOf<Map<1, 2>>();
expectTypeOf<Apply<Flip<'test/Quad'>, [1, 2, 3, 4]>>().toEqualTypeOf<[2, 1, 3, 4]>();
expectTypeOf<Apply<Flip<Label>, [1, 'a']>>().toEqualTypeOf<'a:1'>();

expectTypeOf<Kind<Flip<Pair>, any, never>>().toEqualTypeOf<[never, any]>();
expectTypeOf<Kind<Flip<Pair>, unknown, 1>>().toEqualTypeOf<[1, unknown]>();

// @ts-expect-error the bounds are swapped too
type Unflipped = Apply<Flip<Label>, ['a', 1]>;
// @ts-expect-error a name of one parameter
type OneName = Flip<'Array'>;
// @ts-expect-error a lambda of one parameter
type OneLambda = Flip<Shout>;

const flipped = <F extends TypeConstructor, A, B>(value: Kind<F, A, B>): Kind<Flip<F>, B, A> => value;
