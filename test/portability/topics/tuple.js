export const plain = [
  'ArrayElement<Row[]>',
  'NonEmptyTuple<Row>',
  'TupleOf<2, Row>',
  'ArrayIndices<[Row, 1]>',
  'ArrayReverse<[Row, 1]>',
  'ArraySlice<[1, Row, 2], 1>',
  'ArrayTail<[1, Row]>',
  'Includes<[Row, 1], 1>',
  'IterableElement<Set<Row>>',
  'LastArrayElement<[1, Row]>',
  'TupleToObject<[Row, 1]>',
  'TupleToUnion<[Row, 1]>',
  'UnknownArray',
];

export const named = ['TypedArray'];

export const generic = [
  'ArrayIndices<L>',
  'ArrayReverse<L>',
  'ArraySlice<L, 1>',
  'ArraySlice<[1, 2], N>',
  'ArrayTail<L>',
  'ArrayTail<[1, ...L]>',
  'Includes<L, X>',
  'IterableElement<X>',
  'LastArrayElement<L>',
  'TupleToObject<L>',
  'TupleToUnion<X>',
];
