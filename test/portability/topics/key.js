export const plain = [
  'KeysOfType<Row, number>',
  'KeysAccepting<Row, 1>',
  'OptionalKeysOf<Row>',
  'RequiredKeysOf<Row>',
  'ReadonlyKeysOf<Row>',
  'WritableKeysOf<Row>',
  'KeysOfUnion<Known>',
  'HasOptionalKeys<Row>',
  'HasRequiredKeys<Row>',
];
