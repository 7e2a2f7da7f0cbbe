// Each law writes one line of TypeScript that compiles just where it holds. Plain assignability is the oracle.
import fc from 'fast-check';
import { identical } from '../support/assertions.js';
import { constructor, declarations, pair, type } from './types.js';

export const prelude = `
  import type * as lattice from 'type-lattice';
  import type { Arg, Compose, Constant, Flip, Kind, PartialApply, TypeLambda, Violation } from 'type-lattice';
  ${identical}
  ${declarations}
  type Within<A, B> = [A] extends [B] ? true : false;
  type Mutual<A, B> = [A, B] extends [B, A] ? true : false;
  type Implies<Premise, Conclusion> = Premise extends true ? Conclusion : true;
  type No<Claim> = Claim extends true ? false : true;
  type Refused<Result> = [Result] extends [never] ? false : unknown extends Result ? false : Within<Result, Violation>;
  type WrongPaths<T, Path> = Path extends string
    ? [Within<Path, lattice.ValidPath<Path, T>>, Refused<lattice.Get<T, Path>>] extends [true, false] ? never : Path
    : never;
  interface Nullable extends TypeLambda<[value: unknown]> { result: Arg<this, 0> | null }
  interface Handler extends TypeLambda<[value: unknown]> { result: (value: Arg<this, 0>) => void }
  interface Wrapped extends TypeLambda<[value: unknown]> { result: Record<'value', Arg<this, 0>> }`;

const declare = (name, text) => `type ${name} = ${text.replaceAll('Self', name)};`;
export const claim = (types, ...claims) =>
  [
    ...Object.entries(types).map(([name, text]) => declare(name, text)),
    ...claims.map((text) => `true satisfies ${text};`),
  ].join(' ');

/** Mostly a type and one within it, sometimes two that have nothing to do with each other. */
const related = fc.oneof({ arbitrary: pair, weight: 3 }, fc.record({ wide: type, narrow: type }));
export const onPair = (...claims) => related.map(({ wide, narrow }) => claim({ X: wide, T: narrow }, ...claims));
export const onType = (...claims) => type.map((text) => claim({ T: text }, ...claims));

const transforms = ['DeepPartial', 'DeepRequired', 'DeepReadonly', 'DeepWritable', 'DeepNonNullable'];

export const laws = {
  'nothing within X is in Not<X>': onPair(
    'Implies<Within<T, X>, No<Within<T, lattice.Not<X>>>>',
    'No<Within<X, lattice.Not<X>>>',
  ),
  'nothing within X is Unlike X, nor X unlike it': onPair(
    'Implies<Within<T, X>, No<Within<T, lattice.Unlike<T, X>>>>',
    'Implies<Within<T, X>, No<Within<X, lattice.Unlike<X, T>>>>',
  ),
  'two types with a common subtype overlap': fc
    .tuple(pair, type, type)
    .map(([{ wide, narrow }, left, right]) =>
      claim(
        { X: wide, T: narrow, Left: left, Right: right },
        'Implies<Within<T, X>, No<Refused<lattice.Overlaps<X | Left, T | Right>>>>',
      ),
    ),
  'Super<T, L> holds just when L is assignable to T': onPair(
    'Identical<Within<X, lattice.Super<X, T>>, Within<T, X>>',
    'Identical<Within<T, lattice.Super<T, X>>, Within<X, T>>',
  ),
  'a Range is within its upper bound': onPair('Within<lattice.Range<Extract<T, X>, X>, X>'),
  'T is assignable to its DeepPartial and its DeepReadonly': onType(
    'Within<T, lattice.DeepPartial<T>>',
    'Within<T, lattice.DeepReadonly<T>>',
  ),
  ...Object.fromEntries(
    transforms.map((name) => [
      `${name} is idempotent`,
      onType(`Mutual<lattice.${name}<lattice.${name}<T>>, lattice.${name}<T>>`),
    ]),
  ),
  'every member of Paths passes ValidPath and has a Get': onType('Within<WrongPaths<T, lattice.Paths<T>>, never>'),
  'Compose is associative': fc
    .tuple(constructor, constructor, constructor, type)
    .map(([f, g, h, text]) =>
      claim(
        { F: f, G: g, H: h, T: text },
        'Identical<Kind<Compose<F, Compose<G, H>>, T>, Kind<Compose<Compose<F, G>, H>, T>>',
      ),
    ),
};
