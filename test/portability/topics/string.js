export const plain = [
  "Split<'a.b', '.'>",
  "Join<['a', 'b'], '.'>",
  "Trim<' a '>",
  "Replace<'a.b', '.', '-'>",
  "CamelCase<'user id'>",
  "PascalCase<'user id'>",
  "SnakeCase<'user id'>",
  "KebabCase<'user id'>",
];
