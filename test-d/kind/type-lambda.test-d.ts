import { expectTypeOf } from 'expect-type';
import type { Arg, Kind, TypeLambda } from 'type-lattice';
import { some } from '../support.js';
import type { Extends, Length, Nullable, OutOfBounds, Pair, Same, Shout } from './constructors.js';

interface Reverse extends TypeLambda<[1 | 2, string, boolean, object]> {
  result: [Arg<this, 3>, Arg<this, 2>, Arg<this, 1>, Arg<this, 0>];
}
expectTypeOf<Kind<Reverse, 1, 'b', true, Date>>().toEqualTypeOf<[Date, true, 'b', 1]>();

// Until it is applied, an argument is its bound.
expectTypeOf<Arg<Shout, 0>>().toEqualTypeOf<string>();
expectTypeOf<Arg<Shout, 1>>().toBeUnknown();
expectTypeOf<Arg<any, 0>>().toBeAny();
expectTypeOf<Arg<never, 0>>().toBeNever();
expectTypeOf<Kind<Length, [1, 2]>>().toEqualTypeOf<2>();

// Generic lambdas, with a generic bound too.
interface Member<Union> extends TypeLambda<readonly [member: Union]> {
  result: Set<Arg<this, 0>>;
}
expectTypeOf<Kind<Extends<string>, 'a'>>().toEqualTypeOf<true>();
expectTypeOf<Kind<Member<1 | 2>, 1>>().toEqualTypeOf<Set<1>>();
expectTypeOf<Kind<Member<1 | 2>, 3>>().toEqualTypeOf<OutOfBounds<3, 1 | 2>>();
expectTypeOf<Kind<Member<any>, 3>>().toEqualTypeOf<Set<3>>();
expectTypeOf<Kind<Member<unknown>, 3>>().toEqualTypeOf<Set<3>>();
expectTypeOf<Kind<Member<never>, 3>>().toEqualTypeOf<OutOfBounds<3, never>>();
interface Forwarded<Params extends [unknown]> extends TypeLambda<Params> {
  result: [Arg<this, 0>];
}
expectTypeOf<Kind<Forwarded<[string]>, 1>>().toEqualTypeOf<OutOfBounds<1, string>>();

// A recursive result.
type Tree<T> = { value: T; children: Tree<T>[] };
interface TreeOf extends TypeLambda<[value: unknown]> {
  result: Tree<Arg<this, 0>>;
}
expectTypeOf<Kind<TreeOf, 1>['children'][number]['value']>().toEqualTypeOf<1>();

// A lambda that applies another.
interface ShoutTwice extends TypeLambda<[text: string], string> {
  result: Kind<Shout, Kind<Shout, Arg<this, 0>>>;
}
expectTypeOf<Kind<ShoutTwice, 'a'>>().toEqualTypeOf<'a!!'>();

// @ts-expect-error the result is outside its bound
interface Liar extends TypeLambda<[text: string], number> {
  result: Arg<this, 0>;
}
interface Unbounded extends TypeLambda<[value: unknown]> {
  // @ts-expect-error the argument may not be a string
  result: Uppercase<Arg<this, 0>>;
}
interface Fifth extends TypeLambda {
  // @ts-expect-error there are four positions
  result: Arg<this, 4>;
}
// @ts-expect-error not a lambda
type NoLambda = Arg<unknown, 0>;
// @ts-expect-error five parameters
type Five = TypeLambda<[1, 2, 3, 4, 5]>;
// @ts-expect-error an optional parameter
type Optional = TypeLambda<[a: string, b?: number]>;
// @ts-expect-error a rest parameter
type Rest = TypeLambda<string[]>;
// @ts-expect-error not a tuple
type Bare = TypeLambda<string>;
// @ts-expect-error nor is this
type Unknown = TypeLambda<unknown>;

// As a bound on lambdas.
some<Shout | Nullable | Pair>() satisfies TypeLambda;
some<Shout>() satisfies TypeLambda<[text: string], string>;
some<Shout>() satisfies TypeLambda<any, string>;
// @ts-expect-error another result
some<Shout>() satisfies TypeLambda<[text: string], number>;
// @ts-expect-error Shout does not take everything
some<Shout>() satisfies TypeLambda<[value: unknown]>;
// @ts-expect-error they agree on `unknown` only
some<Nullable>() satisfies Same;
