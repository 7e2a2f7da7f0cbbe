export const plain = [
  'Overloads<{ (a: 1): 2; (): 3 }>',
  'OverloadParameters<{ (a: 1): 2; (): 3 }>',
  'OverloadReturnType<{ (a: 1): 2; (): 3 }, []>',
  'Mixed<[typeof Left, typeof Right]>',
];

export const named = [
  'Constructor<Row>',
  'AbstractConstructor<Row>',
  'PipeFunction',
  'FlowFunction',
  'ComposeFunction',
];
