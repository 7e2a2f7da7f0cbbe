export const plain = [
  'Super<number, 1>',
  'Between<1, 1, number>',
  'Range<Row, { id: number }>',
  'Overlaps<1, number>',
  'Explicit<1>',
];

export const named = ['Unspecified'];
