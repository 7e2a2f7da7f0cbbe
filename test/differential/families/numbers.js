import { uses } from '../compare.js';

const integers = ['0', '1', '-1', '7', '-12', '40', '2 | -3', 'number', 'never'];
const numbers = [...integers, '0.5', '-0.5', '1e-7', '-1e21', '1e21', '1e999', '-1e999', '1 | 1.5', 'any'];
const bigints = ['0n', '5n', '-5n | 1', 'bigint'];
const comparisons = ['LessThan', 'LessThanOrEqual', 'GreaterThan', 'GreaterThanOrEqual'];

/** @type {import('../compare.js').Family} */
export default {
  types: [
    ...comparisons,
    'Subtract',
    'IntRange',
    'IntClosedRange',
    'Integer',
    'IsInteger',
    'Absolute',
    'Negative',
    'NonNegative',
    'NonNegativeInteger',
  ],
  page: 'docs/numbers.md',
  declarations: `
    enum Step { Back = -1, On = 1 }
    type Branded<T> = T & { readonly brand: 'Branded' };
  `,
  pool: [
    ...[...comparisons, 'Subtract'].flatMap((type) => uses(type, integers, integers)),
    ...['IntRange', 'IntClosedRange'].flatMap((type) => uses(type, ['-3', '0', '5'], ['5', '12'], ['1', '2', '20'])),
    ...['Absolute', 'Negative', 'NonNegative', 'IsInteger'].flatMap((type) => uses(type, [...numbers, ...bigints])),
    ...uses('NonNegativeInteger', numbers),
    ...uses('IsInteger', ['unknown', "'1'", 'Branded<1>']),
  ],
  differences: [
    {
      reason: 'Fractions are compared.',
      cases: [
        ['LessThan<1.5, 2>', 'true', 'false'],
        ['GreaterThanOrEqual<1.5, 2>', 'false', 'true'],
      ],
    },
    {
      reason: 'An enum member or a branded literal counts as its value.',
      cases: [
        ['LessThan<Step.Back, 0>', 'true', 'boolean'],
        ['Subtract<Step.On, 1>', '0', 'number'],
        ['IsInteger<Step>', 'true', 'false'],
        ['Absolute<Branded<-1>>', '1', 'Branded<-1>'],
        ['Negative<Branded<-1>>', 'Branded<-1>', 'never'],
        ['NonNegative<Branded<-1>>', 'never', 'Branded<-1>'],
      ],
    },
    {
      reason: 'The result holds the range for every value.',
      cases: [
        ['IntRange<0, 1 | 3>', '0 | 1 | 2', '0'],
        ['IntRange<0, number>', 'number', 'never'],
      ],
    },
    {
      reason: 'A mistake is refused.',
      cases: [
        ['IntRange<5, 1>', "Violation<'end is before start', [5, 1]>", 'never'],
        ['IntClosedRange<0, 2, 0>', "Violation<'step must be positive', 0>", '0 | 1 | 2'],
        ['Subtract<1.5, 1>', "Violation<'must be an integer', 1.5>", '0'],
        ['Subtract<1e999, 1>', "Violation<'must be a safe integer', 1e999>", '1e999'],
      ],
    },
    { reason: 'It is a constraint here, and a filter there.', cases: [['Integer<1>', 'unknown', '1']] },
    {
      reason: 'An operand that is `never` gives `never`, whatever the other is.',
      cases: Object.entries({ LessThan: 'boolean', GreaterThanOrEqual: 'boolean', Subtract: 'number' }).flatMap(
        ([type, theirs]) =>
          ['number, never', 'never, number'].map((operands) => [`${type}<${operands}>`, 'never', theirs]),
      ),
    },
  ],
};
