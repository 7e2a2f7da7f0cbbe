import assert from 'node:assert/strict';
import { test } from 'node:test';
import ts from 'typescript';
import { compilers } from '../scripts/support/compilers.js';
import { compile } from '../scripts/support/project.js';
import { identical } from './support/assertions.js';
import { readExamples } from './support/examples.js';

const limit = 20;
const upTo = (count) => Array.from({ length: count }, (_, index) => index + 1);
const [{ source: implementations }] = readExamples('docs/functions.md');

/** How each function is called on `{ at0: 0 }`, as lines, with its steps given in the order in which they run. */
const calls = {
  pipe: (steps) => ['pipe({ at0: 0 },', ...steps, ')'],
  flow: (steps) => ['flow(', ...steps, ')({ at0: 0 })'],
  compose: (steps) => ['compose(', ...steps.toReversed(), ')({ at0: 0 })'],
};

// Every step has types of its own, so that a signature that wires two of them wrongly cannot pass.
const unannotated = (step) => `(row) => ({ at${step}: row.at${step - 1} + 1 }),`;
const annotated = (step) => `(row: { at${step - 1}: number }) => ({ at${step}: row.at${step - 1} + 1 }),`;
const faulty = (step) => `(row: { faulty: true }) => ({ at${step}: 0 }),`;

/** A pipeline of each given length, and each again with a fault at every step that follows something. */
function program(name, lengths) {
  const sound = (step) => (name === 'compose' || (name === 'flow' && step === 1) ? annotated : unannotated)(step);
  const lines = [`import { ${name} } from './implementations.js';`, identical];
  for (const length of lengths) {
    lines.push(`const result${length} =`, ...calls[name](upTo(length).map(sound)));
    lines.push(`true satisfies Identical<typeof result${length}, { at${length}: number }>;`);
    for (const fault of upTo(length).slice(name === 'pipe' ? 0 : 1)) {
      const steps = upTo(length).map((step) => (step === fault ? faulty : annotated)(step));
      lines.push(...calls[name](steps).with(-1, ');'));
    }
  }
  return lines;
}

const tooLong = Object.values(calls).map((call) => `${call(upTo(limit + 1).map(annotated)).join(' ')};`);

for (const compiler of compilers) {
  // The wiring of the signatures is the same for every compiler, so only the quickest tries every length.
  const lengths = compiler === '7.1' ? upTo(limit) : [2, limit];
  const programs = Object.keys(calls).map((name) => ({ file: `${name}.ts`, lines: program(name, lengths) }));

  test(`pipelines on TypeScript ${compiler}`, async (context) => {
    const files = {
      ...Object.fromEntries(programs.map(({ file, lines }) => [file, lines.join('\n')])),
      'implementations.ts': implementations,
      'too-long.ts': [`import { compose, flow, pipe } from './implementations.js';`, ...tooLong].join('\n'),
    };
    const { diagnostics } = await compile({ files, compiler, heapMB: 1024 });
    const errorsIn = (file) => diagnostics.filter((diagnostic) => diagnostic.file === file);

    await context.test("the guide's implementations compile", () =>
      assert.deepEqual(errorsIn('implementations.ts'), []),
    );
    await context.test('one step too many is refused', () => {
      const refusals = errorsIn('too-long.ts').filter(({ message }) => /^Expected 1-2[01] arguments/.test(message));
      assert.deepEqual(
        refusals.map(({ line }) => line),
        [2, 3, 4],
      );
    });
    for (const { file, lines } of programs) {
      await context.test(`${file} has its errors on the faulty steps, and nowhere else`, () => {
        const faults = lines.flatMap((text, index) => (text.includes('faulty') ? [index + 1] : []));
        assert.deepEqual(
          errorsIn(file).map(({ line }) => line),
          faults,
        );
      });
    }
  });
}

test("the guide's implementations run", async () => {
  const script = ts.transpile(implementations, { target: ts.ScriptTarget.ES2022, module: ts.ModuleKind.ESNext });
  const { pipe, flow, compose } = await import(`data:text/javascript,${encodeURIComponent(script)}`);
  const append = (suffix) => (text) => text + suffix;
  const join = (...parts) => parts.join('');

  assert.equal(pipe('a'), 'a');
  assert.equal(pipe('a', append('b'), append('c')), 'abc');
  assert.equal(flow(join)('a', 'b'), 'ab');
  assert.equal(flow(join, append('c'), append('d'))('a', 'b'), 'abcd');
  assert.equal(compose(append('d'), append('c'), join)('a', 'b'), 'abcd');
});
