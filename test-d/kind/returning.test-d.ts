import { expectTypeOf } from 'expect-type';
import type { Arg, Compose, Constant, Functor, Kind, Returning, TypeConstructor, TypeLambda } from 'type-lattice';
import { some } from '../support.js';
import type { Nullable, Shout, Task } from './constructors.js';

interface TaskOf extends TypeLambda<[value: unknown]> {
  result: Task<Arg<this, 0>>;
}

type Async = Returning<'PromiseLike'>;

some<'Promise' | 'PromiseLike' | 'test/Task' | TaskOf | Compose<'Promise', 'Identity'>>() satisfies Async;
// @ts-expect-error no `then`
'Array' satisfies Async;
// @ts-expect-error thenable only for some arguments
'Identity' satisfies Async;
// @ts-expect-error not registered
'Nope' satisfies Async;
// @ts-expect-error a lambda with no `then`
some<Nullable>() satisfies Async;
// @ts-expect-error it may give null
some<Compose<Nullable, 'Promise'>>() satisfies Async;
// @ts-expect-error a promise of something else
some<Compose<'Promise', 'Array'>>() satisfies Async;

// Generic code sees the bound, applied to its own argument.
interface Client<F extends Async> {
  find(id: number): Kind<F, { name: string }>;
}
const nameOf = <F extends Async>(client: Client<F>) => client.find(1).then((row) => row.name);
const awaitName = async <F extends Async>(client: Client<F>): Promise<string> => (await client.find(1)).name;
expectTypeOf(nameOf(some<Client<TaskOf>>())).toEqualTypeOf<PromiseLike<string>>();
expectTypeOf(some<Client<'test/Task'>>().find(1)).toEqualTypeOf<Task<{ name: string }>>();
function limits<F extends Async>(value: Kind<F, 1>, functor: Functor<F>) {
  functor.map(value, String) satisfies PromiseLike<string>;
  // @ts-expect-error not every promise-like has `catch`
  value.catch;
  // @ts-expect-error F may give more than the bound
  some<PromiseLike<1>>() satisfies Kind<F, 1>;
}
declare function named<F extends Async>(name: F): Kind<F, 1>;
expectTypeOf(named('Promise')).toEqualTypeOf<Promise<1>>();

// Two parameters.
some<'Map' | 'ReadonlyMap'>() satisfies Returning<'ReadonlyMap'>;
const lookUp = <F extends Returning<'ReadonlyMap'>>(map: Kind<F, string, Date>): Date | undefined => map.get('a');

// A plain type as the bound.
some<'Array' | 'ArrayLike' | Shout>() satisfies Returning<{ length: number }>;
some<'Promise' | Compose<'Promise', 'Array'>>() satisfies Returning<PromiseLike<unknown>>;
// @ts-expect-error a set has a size
'Set' satisfies Returning<{ length: number }>;
// @ts-expect-error it gives an object only for an object
'Identity' satisfies Returning<object>;
const lengthOf = <F extends Returning<{ length: number }>>(value: Kind<F, 1>): number => value.length;

some<'Identity' | Nullable>() satisfies Returning<unknown>;
some<'Identity' | Nullable>() satisfies Returning<any>;
some<Constant<never>>() satisfies Returning<never>;
// @ts-expect-error it gives a type that has values
'Array' satisfies Returning<never>;
some<Async>() satisfies TypeConstructor;

// A generic bound proves itself, and no narrower one.
type Within<F extends Returning<Bound>, Bound> = F;
type SameBound<F extends Returning<Bound>, Bound> = Within<F, Bound>;
// @ts-expect-error the result may be only a `Wide`
type NarrowerBound<F extends Returning<Wide>, Bound extends Wide, Wide> = Within<F, Bound>;
// @ts-expect-error the result may be only a thenable
type NarrowerName<F extends Returning<'PromiseLike'>> = Within<F, 'Promise'>;
