export const plain = [
  'IntRange<0, 20>',
  'IntClosedRange<-1, 255>',
  'InRange<1, 0, 2>',
  'Integer<1>',
  'Add<7, 2 | 3>',
  'Subtract<7, 2 | 3>',
  'Multiply<7, 2 | 3>',
  'Divide<7, 2 | 3>',
  'Remainder<7, 2 | 3>',
  'LessThan<1, 2>',
  'LessThanOrEqual<1, 2>',
  'GreaterThan<1, 2>',
  'GreaterThanOrEqual<1, 2>',
  'Absolute<-1>',
  'Negative<-1 | 2>',
  'NonNegative<-1 | 2>',
  'NonNegativeInteger<1.5 | 2>',
  'IsInteger<1>',
];

export const generic = ['Absolute<N>', 'Negative<N>', 'NonNegative<N>', 'NonNegativeInteger<N>', 'IsInteger<X>'];

export const named = ['Absolute<-1 | 2>'];
