export const plain = [
  "Except<Row, 'id' | 'name'>",
  "DistributedOmit<Row, 'id' | 'name'>",
  "DistributedPick<Row, 'id' | 'name'>",
  "SetOptional<Row, 'id' | 'name'>",
  "SetRequired<Row, 'id' | 'name'>",
  "SetReadonly<Row, 'id' | 'name'>",
  "SetNonNullable<Row, 'id' | 'name'>",
  "RequireAtLeastOne<Row, 'id' | 'name'>",
  "RequireExactlyOne<Row, 'id' | 'name'>",
  "RequireAllOrNone<Row, 'id' | 'name'>",
  'Writable<Row>',
  'Entries<Row>',
  'Merge<Row, { id: string }>',
  'ConditionalPick<Row, number>',
  'EmptyObject',
];

export const named = ['ValueOf<Row>', "SetOptional<Known, 'arg'>"];
