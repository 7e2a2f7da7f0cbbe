export const plain = ['UnionToIntersection<{ a: 1 } | { b: 2 }>', 'Truthy<Row | 0 | null>'];

export const named = ["LiteralUnion<'a', string>"];
