import { expectTypeOf } from 'expect-type';
import type { Arg, Compose, Constant, Flip, PartialApply, TypeLambda, VarianceOf } from 'type-lattice';
import type { Extends, Length, Nullable, Shout, Stored } from './constructors.js';

type Call<Input, Output> = (input: Input) => Output;
interface CallOf extends TypeLambda<[input: unknown, output: unknown]> {
  result: Call<Arg<this, 0>, Arg<this, 1>>;
}
interface KeysOf extends TypeLambda<[shape: unknown]> {
  result: keyof Arg<this, 0>;
}
interface TextSink extends TypeLambda<[text: string]> {
  result: Call<Arg<this, 0>, void>;
}

expectTypeOf<VarianceOf<'Identity' | 'Array' | 'Promise' | 'Set' | 'Partial'>>().toEqualTypeOf<'covariant'>();
expectTypeOf<VarianceOf<Nullable | Shout | Length | Stored>>().toEqualTypeOf<'covariant'>();
expectTypeOf<VarianceOf<'test/Sink' | KeysOf | TextSink>>().toEqualTypeOf<'contravariant'>();
expectTypeOf<VarianceOf<'test/Cell' | Extends<string>>>().toEqualTypeOf<'invariant'>();
expectTypeOf<VarianceOf<Constant<1>>>().toEqualTypeOf<'bivariant'>();

// Each position on its own.
expectTypeOf<VarianceOf<CallOf, 0>>().toEqualTypeOf<'contravariant'>();
expectTypeOf<VarianceOf<CallOf, 1>>().toEqualTypeOf<'covariant'>();
expectTypeOf<VarianceOf<CallOf, 0 | 1>>().toEqualTypeOf<'contravariant' | 'covariant'>();
expectTypeOf<VarianceOf<CallOf, 2>>().toEqualTypeOf<'bivariant'>();
expectTypeOf<VarianceOf<'test/Quad', 3>>().toEqualTypeOf<'covariant'>();
expectTypeOf<VarianceOf<'test/Either', 1>>().toEqualTypeOf<'covariant'>();
expectTypeOf<VarianceOf<'Record', 0>>().toEqualTypeOf<'contravariant'>();
expectTypeOf<VarianceOf<'Record' | 'WeakMap', 1>>().toEqualTypeOf<'covariant'>();

// Through combinators.
expectTypeOf<VarianceOf<Compose<'test/Sink', 'test/Sink'>>>().toEqualTypeOf<'covariant'>();
expectTypeOf<VarianceOf<Compose<'Array', 'test/Sink'>>>().toEqualTypeOf<'contravariant'>();
expectTypeOf<VarianceOf<Flip<CallOf> | PartialApply<CallOf, [1]>>>().toEqualTypeOf<'covariant'>();

expectTypeOf<VarianceOf<any>>().toEqualTypeOf<'covariant' | 'contravariant' | 'invariant' | 'bivariant'>();
expectTypeOf<VarianceOf<never>>().toBeNever();
// @ts-expect-error not a constructor
type Unknown = VarianceOf<unknown>;
// @ts-expect-error there are four positions
type Fifth = VarianceOf<'Array', 4>;
