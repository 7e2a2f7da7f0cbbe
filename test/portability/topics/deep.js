export const plain = [
  'DeepPartial<Row>',
  'DeepRequired<Row>',
  'DeepReadonly<Row>',
  'DeepWritable<Row>',
  'DeepNonNullable<Row>',
  'DeepMerge<Row, { owner: { seen: Date } }>',
  'DeepNullable<Row>',
  'DeepSimplify<Row>',
  'DeepConditionalPick<Row, number>',
  'Schema<Row, boolean>',
];
