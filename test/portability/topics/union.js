export const plain = [
  'UnionToIntersection<{ a: 1 } | { b: 2 }>',
  'Truthy<Row | 0 | null>',
  'SharedUnionFields<Row | Known>',
  'AllUnionFields<Row | Known>',
  "TaggedUnion<'op', { add: Row; stop: {} }>",
  "ExcludeStrict<Known, { op: 'add' }>",
  "ExtractStrict<Known, { op: 'add' }>",
  "UnionToTuple<'a' | 'b'>",
  "LiteralToPrimitive<'a'>",
];

export const named = ["LiteralUnion<'a', string>"];
