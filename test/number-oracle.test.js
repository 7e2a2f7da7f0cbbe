// Generated cases, whose expected results come from JavaScript's own arithmetic.

import { test } from 'node:test';
import fc from 'fast-check';
import { compile } from '../scripts/support/project.js';
import { assertCompiles, identical } from './support/assertions.js';

const { MAX_SAFE_INTEGER, isSafeInteger } = Number;

const sample = (arbitrary, numRuns) => fc.sample(arbitrary, { seed: 15_480, numRuns });
const literal = (value) => String(value).replace('Infinity', '1e999');
const union = (values) => values.map(literal).join(' | ') || 'never';
const violation = (message) => `Violation<'${message}'>`;

const withSign = (magnitudes) => fc.tuple(magnitudes, fc.constantFrom(1, -1)).map(([value, sign]) => value * sign);
const ofDigits = (...digits) =>
  fc.array(fc.constantFrom(...digits), { minLength: 1, maxLength: 16, size: 'max' }).map((list) => +list.join(''));

const integer = withSign(
  fc.oneof(
    fc.nat(20),
    ofDigits(0, 1, 2, 3, 4, 5, 6, 7, 8, 9),
    ofDigits(0, 1, 9),
    fc.tuple(fc.nat(15), fc.integer({ min: -2, max: 2 })).map(([power, offset]) => 10 ** power + offset),
    fc.nat(3).map((offset) => MAX_SAFE_INTEGER - offset),
  ),
).filter(isSafeInteger);

const anyNumber = withSign(
  fc.oneof(
    integer,
    fc.double({ noNaN: true }),
    fc.tuple(fc.nat(120), fc.integer({ min: -12, max: 24 })).map(([digits, power]) => Number(`${digits}e${power}`)),
    fc.constantFrom(0, 0.5, 1e-6, 1e-7, 1e21, Number.MIN_VALUE, Number.MAX_VALUE, Infinity),
  ),
);

/** A number that shares most of its digits with the given one. */
const near = (value) =>
  fc.constantFrom(value, -value, value + 1, value - 1, value * 10, value / 10, value * (1 + 1e-15), Math.trunc(value));

const numberPair = fc.oneof(
  fc.tuple(anyNumber, anyNumber),
  anyNumber.chain((value) => fc.tuple(fc.constant(value), near(value))),
);

const operations = {
  Add: (left, right) => left + right,
  Subtract: (left, right) => left - right,
  Multiply: (left, right) => left * right,
  Divide: (left, right) => left / right,
  Remainder: (left, right) => left % right,
};

function arithmeticCases([left, right]) {
  return Object.entries(operations).map(([name, operate]) => {
    const type = `${name}<${left}, ${right}>`;
    if (right === 0 && /Divide|Remainder/.test(name)) return [type, violation('division by zero')];
    const result = Number(operate(BigInt(left), BigInt(right)));
    return [type, isSafeInteger(result) ? result : violation('result is not a safe integer')];
  });
}

function comparisonCases([left, right]) {
  const operands = `${literal(left)}, ${literal(right)}`;
  return [
    [`LessThan<${operands}>`, left < right],
    [`LessThanOrEqual<${operands}>`, left <= right],
    [`GreaterThan<${operands}>`, left > right],
    [`GreaterThanOrEqual<${operands}>`, left >= right],
    [`Integer<${literal(left)}>`, Number.isInteger(left) ? 'unknown' : violation('must be an integer')],
  ];
}

const bounded = numberPair
  .map((bounds) => bounds.sort((first, second) => first - second))
  .chain(([min, max]) => fc.tuple(fc.oneof(anyNumber, near(min), near(max)), fc.constant(min), fc.constant(max)));

function inRangeCases([value, min, max]) {
  const type = `InRange<${[value, min, max].map(literal).join(', ')}>`;
  return [[type, min <= value && value <= max ? 'unknown' : violation(`must be between ${min} and ${max}`)]];
}

const step = fc.oneof(
  fc.constant(1),
  fc.integer({ min: 2, max: 30 }),
  fc.tuple(fc.integer({ min: 1, max: 99 }), fc.nat(9)).map(([digits, power]) => digits * 10 ** power),
  ofDigits(0, 1, 2, 3, 4, 5, 6, 7, 8, 9).filter((value) => value > 0 && value < 1e13),
);

/** Ranges that hold a generated integer, so that many cross zero or a power of ten. */
const rangeOf = (steps, length) =>
  fc
    .tuple(integer, steps, length, length, fc.nat(2))
    .map(([inside, by, before, after, slack]) => [inside - before * by, inside + after * by + slack, by])
    .filter(([start, end]) => isSafeInteger(start) && isSafeInteger(end));

function rangeCases([start, end, by]) {
  const members = [];
  for (let member = start; member <= end; member += by) members.push(member);
  return [
    [`IntClosedRange<${start}, ${end}, ${by}>`, union(members)],
    [`IntRange<${start}, ${end}, ${by}>`, union(members.filter((member) => member < end))],
  ];
}

/** Long steps work in blocks of a thousand members, on each side of zero: `[start, step, members]`. */
const blocks = [
  [0, 1001, 1002],
  [7, 9999, 2000],
  [-1_024_000, 1024, 2002],
  [-999_999_999_999, 12_345_000, 1001],
  [999_999_990_000_001, 9091, 2001],
  [-MAX_SAFE_INTEGER, 8_765_432_198_767, 1025],
].map(([start, by, count]) => [start, start + (count - 1) * by, by]);

const upTo20 = Array.from({ length: 21 }, (_, index) => index);

const cases = [
  ...upTo20.flatMap((left) => upTo20.map((right) => [`Add<${left}, ${right}>`, left + right])),
  ...sample(fc.tuple(integer, integer), 300).flatMap(arithmeticCases),
  ...sample(numberPair, 300).flatMap(comparisonCases),
  ...sample(bounded, 500).flatMap(inRangeCases),
  ...sample(rangeOf(step, fc.nat(15)), 120).flatMap(rangeCases),
  ...sample(rangeOf(fc.constantFrom(1, 3, 25, 70), fc.integer({ min: 100, max: 1200 })), 10).flatMap(rangeCases),
  ...blocks.flatMap(rangeCases),
];

/** A failure quotes the case, as the type that `'passed'` is not assignable to. */
function program(chosen) {
  const names = `${Object.keys(operations)}, LessThan, LessThanOrEqual, GreaterThan, GreaterThanOrEqual`;
  return `import type { ${names}, InRange, Integer, IntRange, IntClosedRange, Violation } from 'type-lattice';
${identical}
type WithoutDetail<T> = T extends Violation<infer Message> ? Violation<Message> : T;
type Check<Actual, Expected, Case> = Identical<WithoutDetail<Actual>, Expected> extends true ? 'passed' : [Case, Actual];
${chosen.map(([type, expected], index) => `const case${index}: Check<${type}, ${expected}, '${type}'> = 'passed';`).join('\n')}`;
}

// The older compilers are several times slower, so each takes a share of the cases.
const shares = { 7.1: () => true, '6.0': (_, index) => index % 7 === 0, 5.4: (_, index) => index % 7 === 1 };

for (const [compiler, isChosen] of Object.entries(shares)) {
  const chosen = cases.filter(isChosen);
  test(`${chosen.length} generated number cases agree with JavaScript on TypeScript ${compiler}`, async () => {
    assertCompiles(await compile({ files: { 'cases.ts': program(chosen) }, compiler }));
  });
}
