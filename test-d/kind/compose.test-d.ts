import { expectTypeOf } from 'expect-type';
import type { Apply, Compose, Kind, TypeConstructor, TypeLambda } from 'type-lattice';
import { some } from '../support.js';
import type { Label, Nullable, OutOfBounds, Same, Shout } from './constructors.js';

expectTypeOf<Kind<Compose<'Promise', 'Array'>, 1>>().toEqualTypeOf<Promise<1[]>>();
expectTypeOf<Kind<Compose<'Array', Nullable>, 1>>().toEqualTypeOf<(1 | null)[]>();
expectTypeOf<Kind<Compose<Nullable, 'Array'>, 1>>().toEqualTypeOf<1[] | null>();
expectTypeOf<Kind<Compose<'Set', 'test/Quad'>, 1, 2, 3, 4>>().toEqualTypeOf<Set<[1, 2, 3, 4]>>();

// It has the parameters of the inner constructor.
expectTypeOf<Apply<Compose<Shout, Label>, ['a', 1]>>().toEqualTypeOf<'a:1!'>();
some<Compose<Shout, Shout>>() satisfies TypeLambda<[text: string], string>;
// @ts-expect-error out of the inner bound
type Mute = Apply<Compose<'Array', Shout>, [5]>;

// The outer bound is checked against what the inner constructor really gives.
expectTypeOf<Kind<Compose<Shout, 'Identity'>, 'a'>>().toEqualTypeOf<'a!'>();
expectTypeOf<Kind<Compose<Shout, 'Array'>, 'a'>>().toEqualTypeOf<OutOfBounds<'a'[], string>>();

// @ts-expect-error the outer constructor would lack an argument
type Half = Compose<'Map', 'Array'>;
// @ts-expect-error not registered
type Misspelt = Compose<'Arary', 'Array'>;
// @ts-expect-error not a constructor
type Unknown = Compose<'Array', unknown>;

expectTypeOf<Kind<Compose<Same, Same>, any>>().toBeAny();
expectTypeOf<Kind<Compose<'Set', Same>, never>>().toEqualTypeOf<Set<never>>();
expectTypeOf<Kind<Compose<'Set', Same>, unknown>>().toEqualTypeOf<Set<unknown>>();
expectTypeOf<Kind<Compose<any, 'Set'>, 1>>().toBeAny();
expectTypeOf<Kind<Compose<never, 'Set'>, 1>>().toBeNever();

// Associative for every constructor, as the compiler can see while they are generic.
const regroup = <F extends TypeConstructor, G extends TypeConstructor, H extends TypeConstructor, A>(
  value: Kind<Compose<F, Compose<G, H>>, A>,
): Kind<Compose<Compose<F, G>, H>, A> => value;
function commute<F extends TypeConstructor, G extends TypeConstructor>(value: Kind<Compose<F, G>, 1>) {
  // @ts-expect-error but not commutative
  value satisfies Kind<Compose<G, F>, 1>;
}

// At the limit, nested to either side.
type Inward4<F extends TypeConstructor> = Compose<Shout, Compose<Shout, Compose<Shout, Compose<Shout, F>>>>;
type Outward4<F extends TypeConstructor> = Compose<Compose<Compose<Compose<F, Shout>, Shout>, Shout>, Shout>;
expectTypeOf<Kind<Inward4<Inward4<Inward4<Inward4<Same>>>>, 'a'>>().toEqualTypeOf<'a!!!!!!!!!!!!!!!!'>();
expectTypeOf<Kind<Outward4<Outward4<Outward4<Outward4<Same>>>>, 'b'>>().toEqualTypeOf<'b!!!!!!!!!!!!!!!!'>();
