import { expectTypeOf } from 'expect-type';
import type {
  Bifunctor,
  Compose,
  Constant,
  ContravariantFunctor,
  Flip,
  Functor,
  Kind,
  PartialApply,
  TypeConstructor,
} from 'type-lattice';
import { some } from '../support.js';
import type { Nullable, Result, Same, Sink } from './constructors.js';

const arrays: Functor<'Array'> = { map: (items, f) => items.map((item) => f(item)) };
const identity: Functor<'Identity'> = { map: (value, f) => f(value) };
const nullable: Functor<Nullable> = { map: (value, f) => (value === null ? null : f(value)) };
const constant = <Value>(): Functor<Constant<Value>> => ({ map: (value) => value });
const results = <Failure>(): Functor<PartialApply<'test/Result', [Failure]>> => ({
  map: (result, f) => ('value' in result ? { value: f(result.value) } : result),
});
const records: Functor<PartialApply<'Record', ['a']>> = { map: (record, f) => ({ a: f(record.a) }) };

// @ts-expect-error the function is not applied
const idle: Functor<'Array'> = { map: (items) => items };
// @ts-expect-error two parameters
type Half = Functor<'Map'>;

// Instances compose in generic code.
const compose = <F extends TypeConstructor, G extends TypeConstructor>(
  outer: Functor<F>,
  inner: Functor<G>,
): Functor<Compose<F, G>> => ({ map: (source, f) => outer.map(source, (held) => inner.map(held, f)) });

const label = <F extends TypeConstructor>(functor: Functor<F>, numbers: Kind<F, number>) =>
  functor.map(numbers, (n) => n.toFixed());
expectTypeOf(label(arrays, [1])).toEqualTypeOf<string[]>();
expectTypeOf(label(nullable, null)).toEqualTypeOf<string | null>();
expectTypeOf(label(results<Error>(), { value: 1 })).toEqualTypeOf<Result<Error, string>>();
expectTypeOf(label(compose(arrays, nullable), [1, null])).toEqualTypeOf<(string | null)[]>();
// @ts-expect-error a value of another constructor
label(arrays, new Set([1]));

// @ts-expect-error another name
arrays satisfies Functor<'Set'>;
// @ts-expect-error another lambda
nullable satisfies Functor<Same>;
// @ts-expect-error another order
some<Functor<Compose<'Array', 'Set'>>>() satisfies Functor<Compose<'Set', 'Array'>>;

expectTypeOf(arrays.map(some<any[]>(), (item) => [item])).toEqualTypeOf<any[][]>();
expectTypeOf(arrays.map(some<never[]>(), (item) => item)).toEqualTypeOf<never[]>();
expectTypeOf(arrays.map(some<unknown[]>(), (item) => item)).toEqualTypeOf<unknown[]>();

const sinks: ContravariantFunctor<'test/Sink'> = { contramap: (sink, f) => (value) => sink(f(value)) };
expectTypeOf(sinks.contramap(some<Sink<number>>(), (text: string) => text.length)).toEqualTypeOf<Sink<string>>();
expectTypeOf(sinks.contramap(some<Sink<unknown>>(), (value: never) => value)).toEqualTypeOf<Sink<never>>();
expectTypeOf(sinks.contramap(some<Sink<1>>(), (value: any) => value)).toEqualTypeOf<Sink<any>>();
// @ts-expect-error arrays are covariant
const backwards: ContravariantFunctor<'Array'> = { contramap: (items, f) => items.map(f) };

const both: Bifunctor<'test/Result'> = {
  bimap: (result, first, second) =>
    'value' in result ? { value: second(result.value) } : { failure: first(result.failure) },
};
const flip = <F extends TypeConstructor>(bifunctor: Bifunctor<F>): Bifunctor<Flip<F>> => ({
  bimap: (source, first, second) => bifunctor.bimap(source, second, first),
});
expectTypeOf(both.bimap(some<Result<Error, 1>>(), (error) => error.message, Boolean)).toEqualTypeOf<
  Result<string, boolean>
>();
expectTypeOf(flip(both).bimap(some<Result<any, never>>(), String, (): unknown => 1)).toEqualTypeOf<
  Result<unknown, string>
>();
// @ts-expect-error one parameter
type Single = Bifunctor<'Array'>;
