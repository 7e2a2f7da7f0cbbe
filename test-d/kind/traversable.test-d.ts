import { expectTypeOf } from 'expect-type';
import type { Applicative, Foldable, Kind, Monad, Traversable, TypeConstructor } from 'type-lattice';
import { some } from '../support.js';
import type { Nullable } from './constructors.js';

const nullable: Traversable<Nullable> = {
  map: (value, f) => (value === null ? null : f(value)),
  reduce: (value, initial, f) => (value === null ? initial : f(initial, value)),
  traverse:
    <Effect extends TypeConstructor>({ of, map }: Applicative<Effect>) =>
    <A, B>(value: A | null, f: (value: A) => Kind<Effect, B>) =>
      value === null ? of<B | null>(null) : map(f(value), (result): B | null => result),
};
const arrays = some<Traversable<'Array'>>();
const promises = some<Monad<'Promise'>>();

expectTypeOf(arrays.traverse(promises)([1], async (n) => n.toFixed())).toEqualTypeOf<Promise<string[]>>();
expectTypeOf(nullable.traverse(promises)(some<1 | null>(), async (n) => n > 0)).toEqualTypeOf<
  Promise<boolean | null>
>();
// @ts-expect-error another effect
arrays.traverse(promises)([1], (n) => [n]);

const sequence =
  <F extends TypeConstructor, Effect extends TypeConstructor>(
    container: Traversable<F>,
    applicative: Applicative<Effect>,
  ) =>
  <A>(effects: Kind<F, Kind<Effect, A>>): Kind<Effect, Kind<F, A>> =>
    container.traverse(applicative)(effects, (effect) => effect);
expectTypeOf(sequence(arrays, promises)(some<Promise<1>[]>())).toEqualTypeOf<Promise<1[]>>();
expectTypeOf(sequence(arrays, promises)(some<Promise<any>[]>())).toEqualTypeOf<Promise<any[]>>();
expectTypeOf(sequence(arrays, promises)(some<Promise<never>[]>())).toEqualTypeOf<Promise<never[]>>();
expectTypeOf(sequence(arrays, promises)(some<Promise<unknown>[]>())).toEqualTypeOf<Promise<unknown[]>>();

const count = <F extends TypeConstructor>(foldable: Foldable<F>, source: Kind<F, unknown>) =>
  foldable.reduce(source, 0, (soFar) => soFar + 1);
expectTypeOf(count(arrays, [1])).toEqualTypeOf<number>();
expectTypeOf(some<Foldable<'Set'>>().reduce(new Set([1]), '', (text, n) => text + n.toFixed())).toEqualTypeOf<string>();
// @ts-expect-error a value of another constructor
count(arrays, new Set());
// @ts-expect-error no `traverse`
some<Foldable<'Array'>>() satisfies Traversable<'Array'>;
