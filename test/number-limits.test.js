import assert from 'node:assert/strict';
import { test } from 'node:test';
import { compile } from '../scripts/support/project.js';
import { assertCompiles, identical } from './support/assertions.js';

/** Compiles the claim that a type is the expected one, and returns what that cost. */
async function assertType(type, expected, compiler = '7.1') {
  const source = `import type { InRange, IntClosedRange, Integer, IntRange, LessThan, Multiply, Violation } from 'type-lattice';
${identical}
export const holds: Identical<${type}, ${expected}> = true;`;
  const compilation = await compile({ files: { 'claim.ts': source }, compiler, heapMB: 1024 });
  assertCompiles(compilation);
  return compilation.cost;
}

const members = (start, count, step = 1) =>
  Array.from({ length: count }, (_, index) => start + index * step).join(' | ');

test('a range has exactly 100,000 members, at no more than 15 instantiations each', async () => {
  const { instantiations } = await assertType('IntRange<0, 100_000>', members(0, 100_000));
  assert.ok(instantiations <= 15 * 100_000, `${instantiations} instantiations`);
});

test('0..65,535 checks in under 400 MB', async () => {
  const { memoryMB } = await assertType('IntClosedRange<0, 65_535>', members(0, 65_536), '6.0');
  assert.ok(memoryMB < 400, `${memoryMB} MB`);
});

test('the cost of a range follows its members, not its bounds', async () => {
  const nearZero = await assertType('IntRange<0, 5000>', members(0, 5000));
  const farOut = await assertType('IntRange<9e15, 9_000_000_000_005_000>', members(9e15, 5000));
  const spreadOut = await assertType('IntRange<0, 5e15, 1e12>', members(0, 5000, 1e12));
  for (const { instantiations } of [farOut, spreadOut]) assert.ok(instantiations < 1.5 * nearZero.instantiations);
});

test('a step of three digits reaches 100,000 members', async () => {
  await assertType('IntRange<-50, 996_999_950, 9970>', members(-50, 100_000, 9970));
});

test('a step of five digits reaches 100,000 members', async () => {
  await assertType('IntRange<-50, 1_234_499_950, 12_345>', members(-50, 100_000, 12_345));
});

test('the longest steps stay within the 50 instantiations a member that 100,000 members allow', async () => {
  const range = 'IntRange<0, 3_506_172_879_540_000, 175_308_643_977>';
  const { instantiations } = await assertType(range, members(0, 20_000, 175_308_643_977));
  assert.ok(instantiations < 50 * 20_000, `${instantiations} instantiations`);
});

test('a range past the limit is refused before any member is made', async () => {
  const refusal = `Violation<'range has more than 100,000 members', [start: 0, end: 1e9]>`;
  const { instantiations } = await assertType('IntRange<0, 1e9>', refusal);
  assert.ok(instantiations < 5000, `${instantiations} instantiations`);
});

test('the constraints check 100,000 integers', async () => {
  await assertType('Integer<IntRange<0, 1e5>> & InRange<IntRange<0, 1e5>, 0, 99_999>', 'unknown');
});

test('InRange checks 5,000 fractions', async () => {
  await assertType(`InRange<${members(0.5, 5000)}, 0.25, 4999.75>`, 'unknown');
});

test('arithmetic and comparisons take 1,000 pairs of six-digit numbers', async () => {
  const operands = 'IntRange<123_456, 923_456, 20_003>, IntRange<234_567, 984_567, 30_007>';
  const products = Array.from({ length: 40 }, (_, index) => 123_456 + index * 20_003).map((left) =>
    members(left * 234_567, 25, left * 30_007),
  );
  await assertType(`Multiply<${operands}> | LessThan<${operands}>`, `${products.join(' | ')} | boolean`);
});
