export const plain = [
  'IsAny<[1]>',
  'IsNever<[1]>',
  'IsUnknown<[1]>',
  'IsUnion<[1]>',
  'IsLiteral<[1]>',
  'IsTuple<[1]>',
  'IsEqual<1, 2>',
  'If<true, 1, 2>',
  'And<true, false>',
  'Or<true, false>',
];
