export const plain = [
  'Unlike<1, 2>',
  'OneOf<{ a: 1 } | { b: 2 }>',
  "OpenUnion<Known, 'op'>",
  "OpenUnionInput<Known, Known, 'op'>",
  'NotAny<1>',
];

export const named = [
  'Not<null>',
  'Not<PromiseLike<unknown> | Date>',
  'Without<Row>',
  "StringExcept<'root'>",
  "StringOtherThan<'root'>",
  "Not<'root'>",
  'WithRest<Row, number>',
  "OpenUnion<Known, 'op', {}, { anyTag: true }>",
];

export const generic = ['StringExcept<S>', 'StringOtherThan<S>', 'WithRest<T, X>'];
