// The kinds inside generic aliases, bodies and calls.
import { expectTypeOf } from 'expect-type';
import type {
  Applicative,
  Apply,
  Arg,
  Bifunctor,
  Compose,
  Constant,
  ContravariantFunctor,
  Covariant,
  DeepMapValues,
  FilterTuple,
  Flip,
  Foldable,
  Functor,
  Kind,
  MapTuple,
  MapUnion,
  MapValues,
  Monad,
  PartialApply,
  Pipe,
  ReduceTuple,
  Returning,
  Traversable,
  TypeConstructor,
  TypeLambda,
  VarianceOf,
} from 'type-lattice';
import { some } from '../support.js';
import type { Cell, Extends, Nullable, OutOfBounds, Pair, Row, Same, Shout, Stored } from './constructors.js';

interface ListOf extends TypeLambda<[item: unknown]> {
  result: Arg<this, 0>[];
}

// A type over `Kind` is compared by its members.
interface Reply<F extends TypeConstructor, Body> {
  body: Kind<F, Body>;
}
type Batch<F extends TypeConstructor, Key, Item> = { items: Kind<F, Key, Item[]> };
declare class Repository<F extends TypeConstructor, Item> {
  find(id: number): Kind<F, Item | undefined>;
}
some<Reply<'Promise', number>>() satisfies Reply<'Promise', unknown>;
some<Reply<'test/Sink', unknown>>() satisfies Reply<'test/Sink', number>;
some<Reply<Nullable, 1>>() satisfies Reply<Nullable, number>;
some<Reply<'Array', 1>>() satisfies Reply<ListOf, number>;
some<Reply<ListOf, 1>>() satisfies Reply<'ReadonlyArray', number>;
some<Batch<'Map', 'a', 1>>() satisfies Batch<'ReadonlyMap', string, number>;
some<Repository<'Promise', 1>>() satisfies Repository<'PromiseLike', number>;
// @ts-expect-error a wider body
some<Reply<'Promise', unknown>>() satisfies Reply<'Promise', number>;
// @ts-expect-error a sink takes less
some<Reply<'test/Sink', number>>() satisfies Reply<'test/Sink', unknown>;
// @ts-expect-error a cell is invariant
some<Reply<'test/Cell', 1>>() satisfies Reply<'test/Cell', number>;
// @ts-expect-error another container
some<Reply<'Array', 1>>() satisfies Reply<'Set', 1>;
// @ts-expect-error it may be null
some<Reply<Nullable, 1>>() satisfies Reply<Same, 1>;

type Effect<F extends TypeConstructor, Value> = Kind<F, Value>;
function stillInvariant<F extends TypeConstructor, G extends F, L extends TypeLambda>(reply: Reply<F, 1>) {
  reply satisfies Reply<F, any>;
  some<Kind<F, any>>() satisfies Kind<F, 1>;
  some<Kind<F, { a: 1 } & { b: 2 }>>() satisfies Kind<F, { a: 1; b: 2 }>;
  some<Effect<F, { a: 1 } & { b: 2 }>>() satisfies Kind<F, { a: 1; b: 2 }>;
  some<Kind<L, { a: 1 } & { b: 2 }>>() satisfies Kind<L, { a: 1; b: 2 }>;
  // @ts-expect-error F may be contravariant
  reply satisfies Reply<F, number>;
  // @ts-expect-error F may be covariant
  some<Reply<F, number>>() satisfies Reply<F, 1>;
  // @ts-expect-error so may a lambda be
  some<Kind<L, number>>() satisfies Kind<L, 1>;
  // @ts-expect-error nor is the second argument free
  some<Kind<F, any, 1>>() satisfies Kind<F, any, 2>;
  // @ts-expect-error G may be narrower
  reply satisfies Reply<G, 1>;
}

// A type class of the user's keeps its constructors apart, though the compiler compares its methods over `any`.
interface Alt<F extends TypeConstructor> {
  or: <A>(first: Kind<F, A>, second: Kind<F, A>) => Kind<F, A>;
}
// @ts-expect-error another constructor
some<Alt<'Identity'>>() satisfies Alt<'Array'>;
// @ts-expect-error another lambda
some<Alt<Nullable>>() satisfies Alt<Same>;

// An instance for a name is one for its lambda.
some<Monad<'Array'>>() satisfies Monad<ListOf>;
some<Monad<ListOf>>() satisfies Functor<'Array'>;
some<Traversable<'Array'>>() satisfies Traversable<ListOf> & Foldable<Compose<'Identity', ListOf>>;
some<Bifunctor<'Map'>>() satisfies Bifunctor<Flip<Flip<'Map'>>>;
some<ContravariantFunctor<'test/Sink'>>() satisfies ContravariantFunctor<Compose<'test/Sink', Same>>;
// @ts-expect-error the identity is no list
some<Monad<'Identity'>>() satisfies Monad<ListOf>;
// @ts-expect-error nor is it nullable
some<Monad<'Identity'>>() satisfies Functor<Nullable>;
// @ts-expect-error the arguments are swapped
some<Bifunctor<'Map'>>() satisfies Bifunctor<Flip<'Map'>>;

// `of` and `map` heed the wanted type.
function heeding<F extends TypeConstructor, Item>(m: Monad<F>, act: Kind<F, void>, item: Item) {
  const cached: Kind<F, string | undefined> = m.of('hit');
  const none: Kind<F, Item[]> = m.of([]);
  const missing: Kind<F, Item | undefined> = m.of(undefined);
  const found: Kind<F, Item | undefined> = m.of(item);
  const anything: Kind<F, unknown> = m.of(1);
  const report: Kind<F, { done: boolean }> = m.map(act, () => ({ done: true }));
  const chained: Kind<F, 'a' | 'b' | null> = m.flatMap(act, () => (item ? m.of('a') : m.of(null)));
  const pending = (count: number) => (text: string) => text.repeat(count);
  const applied: Kind<F, string> = m.ap(m.map(m.of(2), pending), m.of('a'));
  const twice: Kind<F, string> = m.ap(m.ap(m.of(pending), m.of(2)), m.of('a'));
  const handler: Kind<F, (() => void) | undefined> = m.of(undefined);
  const opened: Kind<F, number> = some<<A>(boxed: Kind<F, { value: A }>) => Kind<F, A>>()(m.of({ value: 1 }));
  const plain = m.of(item);
  plain satisfies Kind<F, Item>;
  m.map(m.of(some<number>()), (count) => expectTypeOf(count).toBeNumber());
  m.of<string>('a') satisfies Kind<F, string>;
  m.flatMap(cached, m.of) satisfies Kind<F, string | undefined>;
  m.of satisfies <A>(value: A) => Kind<F, A>;
  // @ts-expect-error a number is not wanted
  const wrong: Kind<F, string | undefined> = m.of(1);
  // @ts-expect-error the result lacks a key
  const partial: Kind<F, { done: boolean }> = m.map(act, () => ({}));
}
const lifted = <F extends TypeConstructor>(m: Applicative<F>) => m.map(m.of('a'), (text) => text.length);
expectTypeOf(lifted(some<Monad<'Set'>>())).toEqualTypeOf<Set<number>>();
const either: string[] | number[] = some<Monad<'Array'>>().of(1);

// An instance has only to give the plain type.
const fromPlain = <F extends TypeConstructor>(
  of: <A>(value: A) => Kind<F, A>,
  flatMap: Monad<F>['flatMap'],
): Pick<Monad<F>, 'of' | 'map'> => ({ of, map: (source, f) => flatMap(source, (value) => of(f(value))) });
// @ts-expect-error the function is not applied
const idle = <F extends TypeConstructor>(): Functor<F> => ({ map: (source) => source });
declare function cell<T>(value: T): Cell<T>;
const cells: Pick<Monad<'test/Cell'>, 'of'> = { of: cell };
class Delegating<F extends TypeConstructor> implements Functor<F> {
  map<A, B>(source: Kind<F, A>, f: (value: A) => B): Kind<F, B> {
    return some<Functor<F>>().map(source, f);
  }
}
interface Refined<F extends TypeConstructor> extends Applicative<F> {
  readonly of: <A>(value: A) => Kind<F, A>;
}

// `Returning` admits the constructor that it names, bounded or not.
interface Audited extends TypeLambda<[row: { id: unknown }]> {
  result: Row<Arg<this, 0>> & { at: Date };
}
some<Stored | Audited>() satisfies Returning<Stored>;
some<Shout>() satisfies Returning<Shout>;
some<Compose<'Promise', Stored>>() satisfies Returning<Compose<'PromiseLike', Stored>>;
'Record' satisfies Returning<'Record'>;
'Map' satisfies Returning<'Map'>;
'WeakMap' satisfies Returning<'WeakMap'>;
// @ts-expect-error it lacks a key
some<Stored>() satisfies Returning<Audited>;
// @ts-expect-error no row
'Array' satisfies Returning<Stored>;
// @ts-expect-error both refuse `unknown`, and have nothing else in common
some<Shout>() satisfies Returning<Stored>;
const rowOf = <F extends Returning<Stored>, T extends { id: 1 }>(stored: Kind<F, T>): T => stored.row;
const mapped = <F extends Returning<'PromiseLike'>>(m: Monad<F>): PromiseLike<number> => m.of(1);

// An alias that is instantiated later gives the direct result.
type Later<T> = {
  kind: Kind<'Set', T[]>;
  bounded: Kind<Stored, { id: T }>;
  refused: Kind<Shout, T>;
  apply: Apply<'Map', [T, [T]]>;
  compose: Kind<Compose<'Set', Constant<T>>, 0>;
  partial: Kind<PartialApply<Flip<'Map'>, [T[]]>, 0>;
  pipe: Pipe<T[], ['Set', Nullable]>;
  tested: Pipe<[T], [Extends<[number]>]>;
  values: MapValues<{ a: T; b?: T[] }, 'Set'>;
  deep: DeepMapValues<{ a: T; b: [T]; c: T[] }, 'Set'>;
  deepList: DeepMapValues<T[], 'Set'>;
  tuple: MapTuple<[T, T[]], 'Set'>;
  union: MapUnion<T | T[], 'Set'>;
  filter: FilterTuple<[T, [T], 'a'], Extends<number | [number]>>;
  filterRest: FilterTuple<T[], Extends<number>>;
  reduce: ReduceTuple<[T, T[]], Pair, 0>;
  variance: VarianceOf<PartialApply<'test/Either', [T]>>;
};
expectTypeOf<Later<1>>().toEqualTypeOf<{
  kind: Set<1[]>;
  bounded: Row<{ id: 1 }>;
  refused: OutOfBounds<1, string>;
  apply: Map<1, [1]>;
  compose: Set<1>;
  partial: Map<0, 1[]>;
  pipe: Set<1[]> | null;
  tested: true;
  values: { a: Set<1>; b?: Set<1[]> };
  deep: { a: Set<1>; b: [Set<1>]; c: Set<1>[] };
  deepList: Set<1>[];
  tuple: [Set<1>, Set<1[]>];
  union: Set<1> | Set<1[]>;
  filter: [1, [1]];
  filterRest: 1[];
  reduce: [[0, 1], 1[]];
  variance: 'covariant';
}>();
expectTypeOf<Later<unknown>['variance']>().toEqualTypeOf<'bivariant'>();
expectTypeOf<Later<'a'>['filter']>().toEqualTypeOf<[]>();

type Over<F extends TypeConstructor> = [
  Apply<F, [1]>,
  Pipe<1, [F, F]>,
  MapValues<{ a: 1 }, F>,
  MapUnion<1 | 2, F>,
  VarianceOf<F>,
  Kind<Compose<F, F>, 1>,
];
expectTypeOf<Over<'Set'>>().toEqualTypeOf<
  [Set<1>, Set<Set<1>>, { a: Set<1> }, Set<1> | Set<2>, 'covariant', Set<Set<1>>]
>();
type Sifted<F extends TypeConstructor> = FilterTuple<[1, 'a'], F>;
expectTypeOf<Sifted<Extends<string>>>().toEqualTypeOf<['a']>();

// A body reads what the constraint promises, and no more.
function reading<T extends { id: number; due: { day: Date } }, List extends number[], F extends TypeConstructor>() {
  some<MapValues<T, 'Array'>>().id satisfies number[];
  some<MapValues<T, F>>().id satisfies Kind<F, Required<Pick<T, 'id'>>['id']>;
  some<MapTuple<List, 'Set'>>() satisfies Set<number>[];
  some<MapUnion<T, 'Array'>>() satisfies { id: number }[];
  some<Apply<'Array', [T]>>() satisfies T[];
  some<Pipe<T, ['Array', 'Set']>>() satisfies Set<T[]>;
  some<FilterTuple<List, Extends<1>>>() satisfies unknown;
  some<VarianceOf<F>>() satisfies string;
  some<Covariant<T>>() satisfies Covariant<{ id: number }>;
  some<DeepMapValues<T, 'Array'>>().due.day satisfies Date[];
  some<DeepMapValues<{ row: T; count: number }, 'Array'>>().count satisfies number[];
  // @ts-expect-error no such key
  some<MapValues<T, 'Array'>>().name;
  // @ts-expect-error no such key
  some<DeepMapValues<T, 'Array'>>().name;
  // @ts-expect-error T may have more keys
  ({ id: [1], due: [] }) satisfies MapValues<T, 'Array'>;
  // @ts-expect-error the values are wrapped
  some<T>() satisfies DeepMapValues<T, 'Array'>;
  // @ts-expect-error another constructor
  some<DeepMapValues<T, 'Array'>>() satisfies DeepMapValues<T, 'Set'>;
  // @ts-expect-error another constructor
  some<MapUnion<T, 'Array'>>() satisfies MapUnion<T, 'Set'>;
  // @ts-expect-error another predicate
  some<FilterTuple<List, Extends<1>>>() satisfies FilterTuple<List, Extends<2>>;
  // @ts-expect-error another start
  some<ReduceTuple<List, Pair, 1>>() satisfies ReduceTuple<List, Pair, 2>;
  // @ts-expect-error another step
  some<Pipe<T, [Extends<1>, Shout]>>() satisfies Pipe<T, [Extends<2>, Stored]>;
}

// A caller forwards its own parameters.
type Everything<T, List extends unknown[], F extends TypeConstructor> = [
  Apply<F, [T]>,
  Pipe<T, [F]>,
  MapValues<T, F>,
  DeepMapValues<T, F>,
  MapTuple<List, F>,
  MapUnion<T, F>,
  FilterTuple<List, F>,
  ReduceTuple<List, F, T>,
  VarianceOf<F>,
  Monad<F>,
  Traversable<F>,
];
declare function take<T, List extends unknown[], F extends TypeConstructor>(
  given: [T, List, F],
  ...all: Everything<T, List, F>
): void;
const forward = <T, List extends unknown[], F extends TypeConstructor>(
  given: [T, List, F],
  all: Everything<T, List, F>,
) => take(given, ...all);
