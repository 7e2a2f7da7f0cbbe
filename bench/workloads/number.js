import { repeatedUse } from '../repeated-use.js';
import { ours } from '../workload.js';

/** @typedef {import('../workload.js').Workload} Workload */
/** @typedef {[left: number, right: number]} Pair */

/**
 * @param {string} library
 * @param {number} last
 */
function rangeProgram(library, last) {
  const [imports, range] =
    library === 'hotscript'
      ? ['Call, Tuples', `Call<Tuples.Range<0, ${last}>>[number]`]
      : ['IntClosedRange', `IntClosedRange<0, ${last}>`];
  return `import type { ${imports} } from '${library}';
export const members: ${range}[] = [0, ${last}];
// @ts-expect-error
export const beyond: ${range} = ${last + 1};`;
}

/**
 * @param {string} name
 * @param {number} last
 * @param {number} [target] Without one, the peers are left out.
 * @returns {Workload}
 */
function range(name, last, target) {
  const libraries = target === undefined ? [ours] : [ours, 'type-fest', 'hotscript'];
  const programs = Object.fromEntries(libraries.map((library) => [library, rangeProgram(library, last)]));
  return { name, programs, target };
}

/**
 * A hundred pairs spread over two spans of integers.
 * @param {number} leftBelow
 * @param {number} rightBelow
 * @returns {Pair[]}
 */
function pairs(leftBelow, rightBelow) {
  /** @type {(index: number, stride: number, below: number) => number} */
  const spread = (index, stride, below) => 1 + Math.floor(((index * stride) % 1) * (below - 1));
  return Array.from({ length: 100 }, (_, index) => [
    spread(index + 1, Math.SQRT2, leftBelow),
    spread(index + 1, Math.E, rightBelow),
  ]);
}

/**
 * Our name, type-fest's if it has one, hotscript's, what it computes, and the spans of its large operands.
 * @type {[string, string | undefined, string, (left: number, right: number) => number | boolean, Pair][]}
 */
const operations = [
  ['Add', 'Sum', 'Add', (left, right) => left + right, [1e15, 1e15]],
  ['Subtract', 'Subtract', 'Sub', (left, right) => left - right, [1e15, 1e15]],
  ['Multiply', undefined, 'Mul', (left, right) => left * right, [1e8, 1e7]],
  ['Divide', undefined, 'Div', (left, right) => Math.trunc(left / right), [1e15, 1e7]],
  ['Remainder', undefined, 'Mod', (left, right) => left % right, [1e15, 1e7]],
  ['LessThan', 'LessThan', 'LessThan', (left, right) => left < right, [1e15, 1e15]],
  ['LessThanOrEqual', 'LessThanOrEqual', 'LessThanOrEqual', (left, right) => left <= right, [1e15, 1e15]],
  ['GreaterThan', 'GreaterThan', 'GreaterThan', (left, right) => left > right, [1e15, 1e15]],
  ['GreaterThanOrEqual', 'GreaterThanOrEqual', 'GreaterThanOrEqual', (left, right) => left >= right, [1e15, 1e15]],
];

/**
 * @param {(typeof operations)[number]} operation
 * @param {string} size
 * @param {Pair[]} operands
 * @returns {Workload}
 */
function calculations([name, typeFest, hotscript, compute], size, operands) {
  /** @type {(library: string, imports: string, apply: (operands: string) => string) => string} */
  const program = (library, imports, apply) =>
    [
      `import type { ${imports} } from '${library}';`,
      ...operands.map((pair, index) => `export const result${index}: ${apply(pair.join(', '))} = ${compute(...pair)};`),
    ].join('\n');
  return {
    name: `${name}, 100 pairs of ${size} numbers`,
    target: 1,
    single: true,
    programs: {
      [ours]: program(ours, name, (pair) => `${name}<${pair}>`),
      ...(typeFest && { 'type-fest': program('type-fest', typeFest, (pair) => `${typeFest}<${pair}>`) }),
      hotscript: program('hotscript', 'Call, Numbers', (pair) => `Call<Numbers.${hotscript}<${pair}>>`),
    },
  };
}

/**
 * One use for each of a hundred numbers.
 * @param {number} sign
 * @param {(value: number) => unknown} compute
 * @returns {import('../repeated-use.js').Row['cases']}
 */
const eachNumber = (sign, compute) => pairs(5000, 2).map(([size]) => [[`${sign * size}`], compute(sign * size)]);

/** @type {import('../repeated-use.js').Row[]} */
const ofOneNumber = [
  { type: 'Absolute', cases: eachNumber(-1, Math.abs), hotscript: (value) => `Numbers.Abs, ${value}` },
  { type: 'Negative', cases: eachNumber(-1, Number) },
  { type: 'NonNegative', cases: eachNumber(1, Number) },
  { type: 'NonNegativeInteger', cases: eachNumber(1, Number) },
  { type: 'IsInteger', cases: eachNumber(0.5, Number.isInteger) },
];

/** @type {Workload[]} */
export default [
  range('Range 0..255', 255, 0.2),
  range('Range 0..900', 900, 0.05),
  range('Range 0..65,535', 65_535),
  range('Range members, usual size', 999),
  range('Range members, ten times', 9999),
  ...operations.flatMap((operation) => [
    calculations(operation, 'small', pairs(500, 100)),
    calculations(operation, 'large', pairs(...operation[4])),
  ]),
  // Tuples this short are cheap, so type-fest is at its best here.
  calculations(operations[0], 'tiny', pairs(20, 20)),
  ...ofOneNumber.map(repeatedUse),
];
