export const plain = [
  'Super<number, 1>',
  'Between<1, 1, number>',
  'Range<Row, { id: number }>',
  'Overlaps<1, number>',
  'Explicit<1>',
  'Including<Row, Row>',
];

export const named = [
  'Unspecified',
  'Including<Row | null, null>',
  '<T extends Super<T, null>>(slot: { value: Including<T, null> }) => T',
];
