import { expectTypeOf } from 'expect-type';
import type { Apply, Compose, Constant, Kind } from 'type-lattice';

expectTypeOf<Kind<Constant<1 | 2>, string>>().toEqualTypeOf<1 | 2>();
expectTypeOf<Kind<Constant<1>, never>>().toEqualTypeOf<1>();
expectTypeOf<Kind<Constant<1>, any>>().toEqualTypeOf<1>();
expectTypeOf<Apply<Constant<1>, []>>().toEqualTypeOf<1>();
expectTypeOf<Apply<Constant<1>, [2, 3, 4, 5]>>().toEqualTypeOf<1>();
expectTypeOf<Kind<Compose<'Set', Constant<1>>, 2>>().toEqualTypeOf<Set<1>>();

expectTypeOf<Kind<Constant<any>, 1>>().toBeAny();
expectTypeOf<Kind<Constant<never>, 1>>().toBeNever();
expectTypeOf<Kind<Constant<unknown>, 1>>().toBeUnknown();

const fixed = <Value, A>(value: Value): Kind<Constant<Value>, A> => value;
