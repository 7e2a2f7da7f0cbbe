import { expectTypeOf } from 'expect-type';
import type { Applicative, Functor, Kind, Monad, PartialApply, TypeConstructor } from 'type-lattice';
import { some } from '../support.js';
import type { Result } from './constructors.js';

/** A whole instance from its two essential operations. */
const monad = <F extends TypeConstructor>({ of, flatMap }: Pick<Monad<F>, 'of' | 'flatMap'>): Monad<F> => ({
  of,
  flatMap,
  map: (source, f) => flatMap(source, (value) => of(f(value))),
  ap: (functions, source) => flatMap(functions, (f) => flatMap(source, (value) => of(f(value)))),
});

const arrays = monad<'Array'>({ of: (value) => [value], flatMap: (items, f) => items.flatMap((item) => f(item)) });
const results = some<Monad<PartialApply<'test/Result', [Error]>>>();

expectTypeOf(arrays.of('a')).toEqualTypeOf<string[]>();
expectTypeOf(arrays.ap([(n: number) => n > 0], [1])).toEqualTypeOf<boolean[]>();
expectTypeOf(arrays.flatMap([1], (n) => [n.toFixed()])).toEqualTypeOf<string[]>();
expectTypeOf(results.flatMap(results.of(1), (n) => ({ value: n.toFixed() }))).toEqualTypeOf<Result<Error, string>>();
// @ts-expect-error the step must give a wrapped value
arrays.flatMap([1], (n) => n);
// @ts-expect-error the function takes something else
arrays.ap([(text: string) => text], [1]);

expectTypeOf(arrays.of(some<any>())).toEqualTypeOf<any[]>();
expectTypeOf(arrays.flatMap([1], () => some<never[]>())).toEqualTypeOf<never[]>();
expectTypeOf(arrays.of(some<unknown>())).toEqualTypeOf<unknown[]>();

// The constructor is inferred from an instance of a richer class.
declare function viaFunctor<F extends TypeConstructor>(functor: Functor<F>): Kind<F, 1>;
declare function viaApplicative<F extends TypeConstructor>(applicative: Applicative<F>): Kind<F, 1>;
expectTypeOf(viaFunctor(arrays)).toEqualTypeOf<1[]>();
expectTypeOf(viaApplicative(results)).toEqualTypeOf<Result<Error, 1>>();

// @ts-expect-error no `of`
some<Functor<'Array'>>() satisfies Applicative<'Array'>;
// @ts-expect-error no `flatMap`
some<Applicative<'Array'>>() satisfies Monad<'Array'>;
// @ts-expect-error two parameters
type Half = Monad<'test/Result'>;
