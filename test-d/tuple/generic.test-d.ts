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
  NonEmptyTuple,
  Tagged,
  TupleOf,
  TupleToObject,
  TupleToUnion,
  UnknownArray,
} from 'type-lattice';
import { some } from '../support.js';

// An alias that is instantiated later gives the direct result, wherever its parameter is.
type OfList<List extends UnknownArray> = [
  ArrayElement<List>,
  TupleToUnion<List>,
  IterableElement<List>,
  ArrayIndices<List>,
  ArrayTail<List>,
  ArrayReverse<List>,
  ArraySlice<List, -1>,
  LastArrayElement<List>,
  TupleToObject<List>,
  Includes<List, 2>,
];
expectTypeOf<OfList<[1, 2]>>().toEqualTypeOf<[1 | 2, 1 | 2, 1 | 2, 0 | 1, [2], [2, 1], [2], 2, { 0: 1; 1: 2 }, true]>();
type OfElement<X> = OfList<[1, X]>;
expectTypeOf<OfElement<2>>().toEqualTypeOf<OfList<[1, 2]>>();
expectTypeOf<OfElement<undefined>>().toEqualTypeOf<OfList<[1, undefined]>>();
type OfOptional<X> = OfList<[1, X?]>;
expectTypeOf<OfOptional<2>>().toEqualTypeOf<OfList<[1, 2?]>>();
type OfArray<X> = OfList<readonly X[]>;
expectTypeOf<OfArray<2>>().toEqualTypeOf<OfList<readonly 2[]>>();
type OfSpread<List extends UnknownArray> = OfList<[1, ...List]>;
expectTypeOf<OfSpread<[2, 3]>>().toEqualTypeOf<OfList<[1, 2, 3]>>();
type OfTagged<X> = OfList<Tagged<[1, X], 'Pair'>>;
expectTypeOf<OfTagged<2>>().toEqualTypeOf<OfList<[1, 2]>>();
type Holds<X> = [Includes<[X], 1>, Includes<[X[]], 1[]>, Includes<[{ a: 1 }], { a: X }>, Includes<[1 | 2, 1], X>];
expectTypeOf<Holds<1>>().toEqualTypeOf<[true, true, true, true]>();
expectTypeOf<Holds<2>>().toEqualTypeOf<[false, false, false, false]>();
type Built<N extends number, X> = [
  TupleOf<N, X[]>,
  NonEmptyTuple<X>,
  ArraySlice<[1, X, 3], N>,
  ArraySlice<[1, X, 3], 0, N>,
];
expectTypeOf<Built<2, 0>>().toEqualTypeOf<[[0[], 0[]], readonly [0, ...0[]], [3], [1, 0]]>();

// A body reads what the bound promises, and no more.
function body<
  List extends readonly string[],
  Pair extends [number, Date],
  N extends number,
  X,
  Source extends Iterable<Date>,
>(list: List, index: ArrayIndices<List>) {
  some<
    [ArrayTail<List>, ArrayReverse<List>, ArraySlice<List, 1>, ArraySlice<List, N>]
  >() satisfies (readonly string[])[];
  some<[ArrayElement<List>, TupleToUnion<List>, IterableElement<List>]>() satisfies string[];
  some<LastArrayElement<List>>() satisfies string | undefined;
  some<Includes<List, 'a'>>() satisfies boolean;
  list[index] satisfies string | undefined;
  some<
    [ArrayTail<Pair>[0], ArrayReverse<Pair>[0], ArraySlice<Pair, 1>[0], LastArrayElement<Pair>, IterableElement<Source>]
  >() satisfies Date[];
  some<TupleToObject<Pair>>()[1] satisfies Date;
  some<TupleOf<N, X>>() satisfies X[];
  some<NonEmptyTuple<X>>()[0] satisfies X;
  some<ArrayReverse<[X, 1]>>() satisfies [1, X];
  some<ArrayTail<[1, X]>>() satisfies [X];
  some<LastArrayElement<[1, X]>>() satisfies X;
  some<(...rest: ArrayTail<List>) => void>();

  // @ts-expect-error the list may be empty
  some<LastArrayElement<List>>() satisfies string;
  // @ts-expect-error the list may be ['a']
  some<Includes<List, 'a'>>() satisfies false;
  // @ts-expect-error the list may be ['b']
  some<Includes<List, 'a'>>() satisfies true;
  // @ts-expect-error the list may be a tuple
  list satisfies ArrayTail<List>;
  // @ts-expect-error the list may be a tuple
  list satisfies ArrayReverse<List>;
  // @ts-expect-error the list may be a tuple
  some<ArrayReverse<List>>() satisfies List;
  // @ts-expect-error the answers differ
  some<Includes<List, string>>() satisfies Includes<List, 'a'>;
  // @ts-expect-error the slices differ
  some<ArraySlice<List, 1>>() satisfies ArraySlice<List, 2>;
  // @ts-expect-error the list may be empty
  0 satisfies ArrayIndices<List>;
  // @ts-expect-error N may be 2
  some<X[]>() satisfies TupleOf<N, X>;
}

// A caller forwards it.
declare function apart<List extends UnknownArray>(
  list: List,
): [ArrayTail<List>, ArrayReverse<List>, ArraySlice<List, 0, -1>, LastArrayElement<List>];
declare function at<List extends UnknownArray>(list: List, index: ArrayIndices<List>, others: ArrayTail<List>): void;
<List extends UnknownArray>(
  list: List,
): [ArrayTail<List>, ArrayReverse<List>, ArraySlice<List, 0, -1>, LastArrayElement<List>] => apart(list);
<List extends UnknownArray>(list: List, index: ArrayIndices<List>, others: ArrayTail<List>) => at(list, index, others);
