import { uses } from '../compare.js';

const fixed = ['[]', '[1]', '[1, 2 | 3, 4]', '[a: 1, b: undefined]', '[1] | [2, 3]', '[any, unknown, never]', 'never'];
const lists = [
  ...fixed,
  ...['readonly [1, 2]', '[1, 2?]', 'readonly [1?, 2?]', '1[]', 'readonly 1[]', '[1, 2, ...3[]]', '[1, 2?, ...3[]]'],
  ...['[...1[], 2, 3]', 'readonly [1, ...2[], 3]', 'any'],
];
const iterables = [
  'string',
  'Map<1, 2> | null',
  'Generator<1, 2>',
  'AsyncGenerator<1, 2>',
  'AsyncIterable<1> | Set<2>',
];
const positions = ['never', '0', '1', '-1', '-2', '9', '-9', '1 | -1'];

/** @type {import('../compare.js').Family} */
export default {
  types: [
    'ArrayIndices',
    'ArrayReverse',
    'ArraySlice',
    'ArrayTail',
    'Includes',
    'IterableElement',
    'LastArrayElement',
    'TupleToObject',
    'TupleToUnion',
    'TypedArray',
    'UnknownArray',
  ],
  page: 'docs/tuples.md',
  declarations: "type Branded<T> = T & { readonly brand: 'Branded' };",
  pool: [
    ...['ArrayReverse', 'ArrayTail', 'LastArrayElement', 'TupleToObject', 'TupleToUnion'].flatMap((type) =>
      uses(type, lists),
    ),
    ...uses('ArrayIndices', fixed),
    ...uses('ArraySlice', fixed, positions, positions),
    ...uses('ArraySlice', ['1[]', '[1, 2, ...3[]]'], ['0', '1', '2', '5']),
    ...uses('Includes', fixed, ['1', '2', '2 | 3', 'number', 'undefined', 'any', 'unknown', 'never']),
    ...uses('IterableElement', [...lists, ...iterables, 'unknown', 'Promise<1>']),
    ...['TypedArray', 'UnknownArray'],
  ],
  differences: [
    {
      reason: 'The compiler accepts these indices.',
      cases: [
        ['ArrayIndices<string[]>', 'number', 'never'],
        ['ArrayIndices<[1, 2?]>', '0 | 1', '0'],
      ],
    },
    { reason: '`slice` gives a writable copy.', cases: [['ArraySlice<readonly [1, 2]>', '[1, 2]', 'readonly [1, 2]']] },
    {
      reason: 'The result holds the slice of every value.',
      cases: [
        ['ArraySlice<1[], 0, 2>', '1[]', '[1, 1]'],
        ['ArraySlice<1[], 0, -1>', '1[]', '[]'],
        ['ArraySlice<[1, 2?], 1>', '[2?]', '[]'],
        ['ArraySlice<[...1[], 2], -1>', '[2]', '[]'],
        ['ArraySlice<[1, 2], number>', '(1 | 2)[]', '[]'],
        ['ArraySlice<any, 1>', 'any[]', 'unknown[] | []'],
      ],
    },
    { reason: 'A fraction is dropped.', cases: [['ArraySlice<[1, 2], 0.5>', '[1, 2]', '[]']] },
    {
      reason: 'Optional and rest elements are searched too.',
      cases: [
        ['Includes<[1, 2?], 2>', 'boolean', 'false'],
        ['Includes<1[], 1>', 'boolean', 'false'],
        ['Includes<[...1[], 2], 2>', 'true', 'false'],
        ['Includes<any, 1>', 'boolean', 'false'],
      ],
    },
    {
      reason: 'A branded tuple is still a tuple.',
      cases: [
        ['ArrayTail<Branded<[1, 2]>>', '[2]', 'unknown[]'],
        ['ArrayReverse<Branded<[1, 2]>>', '[2, 1]', '[...unknown[], 1 | 2]'],
        ['LastArrayElement<Branded<[1, 2]>>', '2', 'unknown'],
      ],
    },
  ],
};
