export const plain = [
  'Overloads<{ (a: 1): 2; (): 3 }>',
  'OverloadParameters<{ (a: 1): 2; (): 3 }>',
  'OverloadReturnType<{ (a: 1): 2; (): 3 }, []>',
  'Mixed<[typeof Left, typeof Right]>',
  'Mixed<[typeof Left, { greet(): string }]>',
  'Asyncify<(id: number) => Row>',
  'SetReturnType<(id: number) => void, Row>',
  'SetParameterType<(id: number) => void, [Row]>',
];

export const named = [
  'Constructor<Row>',
  'AbstractConstructor<Row>',
  'Class<Row>',
  'AbstractClass<Row, []>',
  'PipeFunction',
  'FlowFunction',
  'ComposeFunction',
];
