import { expectTypeOf } from 'expect-type';
import type { Arg, Contravariant, Covariant, Invariant, TypeLambda, VarianceOf } from 'type-lattice';
import { some } from '../support.js';

interface Channel<Out, In, Both> extends Covariant<Out>, Contravariant<In>, Invariant<Both> {
  name: string;
}
type Handle<Out, In, Both> = number & Covariant<Out> & Contravariant<In> & Invariant<Both>;

interface ChannelOf extends TypeLambda<[unknown, unknown, unknown]> {
  result: Channel<Arg<this, 0>, Arg<this, 1>, Arg<this, 2>>;
}
interface HandleOf extends TypeLambda<[unknown, unknown, unknown]> {
  result: Handle<Arg<this, 0>, Arg<this, 1>, Arg<this, 2>>;
}

expectTypeOf<VarianceOf<ChannelOf | HandleOf, 0>>().toEqualTypeOf<'covariant'>();
expectTypeOf<VarianceOf<ChannelOf | HandleOf, 1>>().toEqualTypeOf<'contravariant'>();
expectTypeOf<VarianceOf<ChannelOf | HandleOf, 2>>().toEqualTypeOf<'invariant'>();

// Values need no cast, and the parameters can be inferred back.
const channel: Channel<1, 2, 3> = { name: 'a' };
const handle: Handle<1, 2, 3> = 7;
declare function parameters<Out, In, Both>(
  marked: Covariant<Out> & Contravariant<In> & Invariant<Both>,
): [Out, In, Both];
expectTypeOf(parameters(channel)).toEqualTypeOf<[1, 2, 3]>();

some<Covariant<never>>() satisfies Covariant<1>;
some<Covariant<1>>() satisfies Covariant<unknown>;
// @ts-expect-error an optional marker does not lose `undefined`
some<Covariant<1 | undefined>>() satisfies Covariant<1>;

some<Contravariant<unknown>>() satisfies Contravariant<1>;
some<Contravariant<1>>() satisfies Contravariant<never>;
// @ts-expect-error it takes less
some<Contravariant<1>>() satisfies Contravariant<unknown>;

some<Invariant<any>>() satisfies Invariant<1>;
// @ts-expect-error narrower
some<Invariant<never>>() satisfies Invariant<1>;
// @ts-expect-error wider
some<Invariant<unknown>>() satisfies Invariant<1>;
