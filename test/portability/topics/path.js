export const plain = [
  "DeepPick<Row, 'owner.id'>",
  "DeepOmit<Row, 'owner.id'>",
  "DeepSetRequired<Row, 'owner.id'>",
  "DeepSetOptional<Row, 'owner.id'>",
  "DeepSetNonNullable<Row, 'owner.id'>",
  'Paths<Row, { leavesOnly: true; bracketNotation: true }>',
  'Paths<Row>',
  'Paths<Tree>',
  "Get<Row, 'owner.tags'>",
  "ValidPath<'owner.id', Row>",
];
