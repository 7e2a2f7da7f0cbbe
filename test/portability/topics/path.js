export const plain = [
  "DeepPick<Row, 'owner.id'>",
  "DeepOmit<Row, 'owner.id'>",
  'Paths<Row>',
  'Paths<Tree>',
  "Get<Row, 'owner.tags'>",
  "ValidPath<'owner.id', Row>",
];
