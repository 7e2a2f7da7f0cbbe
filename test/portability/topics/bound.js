export const plain = [
  'Super<number, 1>',
  'Between<1, 1, number>',
  'Range<Row, { id: number }>',
  'Overlaps<1, number>',
  'Explicit<1>',
  'Including<number, 1>',
];

export const named = [
  'Unspecified',
  'Including<Row | null, null>',
  '<T extends Super<T, null>>(slot: { value: Including<T, null> }) => T',
];
