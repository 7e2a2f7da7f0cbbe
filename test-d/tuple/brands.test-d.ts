import { expectTypeOf } from 'expect-type';
import type {
  ArrayElement,
  ArrayIndices,
  ArrayReverse,
  ArraySlice,
  ArrayTail,
  Includes,
  IterableElement,
  LastArrayElement,
  Tagged,
  TupleOf,
  TupleToObject,
  TupleToUnion,
} from 'type-lattice';
import type { Branded } from '../string/support.js';

// A branded tuple is still a tuple, and a new tuple has no brand.
type Marked<T> = Tagged<Tagged<T, 'Sorted'>, 'Checked', 1>;
type TwoBrands<T> = Branded<T> & { unit: 'metres' };

expectTypeOf<ArrayElement<Marked<[1, 2]>>>().toEqualTypeOf<1 | 2>();
expectTypeOf<TupleToUnion<Branded<[1, 2]>>>().toEqualTypeOf<1 | 2>();
expectTypeOf<IterableElement<Marked<[1, 2]>>>().toEqualTypeOf<1 | 2>();
expectTypeOf<ArrayIndices<Marked<[1, 2]>>>().toEqualTypeOf<0 | 1>();
expectTypeOf<TupleToObject<Marked<readonly [1, 2?]>>>().toEqualTypeOf<{ readonly 0: 1; readonly 1?: 2 }>();
expectTypeOf<ArrayTail<Marked<readonly [1, 2?, ...3[]]>>>().toEqualTypeOf<readonly [2?, ...3[]]>();
expectTypeOf<ArrayTail<Branded<1[]>>>().toEqualTypeOf<1[]>();
expectTypeOf<ArrayReverse<Branded<[1, ...2[], 3]>>>().toEqualTypeOf<[3, ...2[], 1]>();
expectTypeOf<ArraySlice<Marked<[1, 2, 3]>, Marked<1>, Branded<-1>>>().toEqualTypeOf<[2]>();
expectTypeOf<LastArrayElement<Marked<[...1[], 2]>>>().toEqualTypeOf<2>();
expectTypeOf<Includes<Marked<[1, 2]>, 2>>().toEqualTypeOf<true>();
expectTypeOf<TupleOf<Marked<2> | Branded<1>, 0>>().toEqualTypeOf<[0, 0] | [0]>();

// Brands that cannot be taken off, and interfaces, are read by position.
interface Point extends Array<number> {
  0: 1;
  1: 2;
  length: 2;
}
expectTypeOf<ArrayReverse<TwoBrands<[1, 2, 3]>>>().toEqualTypeOf<[3, 2, 1]>();
expectTypeOf<ArrayTail<TwoBrands<[1, 2?]>>>().toEqualTypeOf<[2?]>();
expectTypeOf<ArrayTail<TwoBrands<[1, ...2[]]>>>().toEqualTypeOf<(1 | 2)[]>();
expectTypeOf<ArrayTail<[1, 2] & { flavour?: 'Pair' }>>().toEqualTypeOf<[2]>();
expectTypeOf<ArrayReverse<Point>>().toEqualTypeOf<[2, 1]>();
expectTypeOf<ArrayIndices<Point>>().toEqualTypeOf<0 | 1>();
expectTypeOf<TupleToObject<Point>>().toEqualTypeOf<{ 0: 1; 1: 2 }>();
expectTypeOf<LastArrayElement<RegExpMatchArray>>().toEqualTypeOf<string>();
