export const plain = [
  'Super<number, 1>',
  'Between<1, 1, number>',
  'Range<Row, { id: number }>',
  'Overlaps<1, number>',
  'Explicit<1>',
  'Including<Row | null, null>',
];

export const named = ['Unspecified', '<T extends Super<T, null>>(slot: { value: Including<T, null> }) => T'];
