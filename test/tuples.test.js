// Lists of many shapes. The result of each type must hold what JavaScript makes of every value of the shape, and for a
// shape with one value it must be just that.
import { test } from 'node:test';
import { compile } from '../scripts/support/project.js';
import { assertCompiles, identical } from './support/assertions.js';

/** Required elements, then optional ones or a rest element with more required ones. No two elements are alike. */
const shapes = [[], [1], [1, 2, 3]].flatMap((start) => [
  { start },
  { start, optional: [4, 5] },
  { start, optional: [4], rest: 6 },
  { start, rest: 6 },
  { start, rest: 6, end: [7, 8] },
]);

const typeOf = ({ start, optional = [], rest, end = [] }) =>
  `[${[...start, ...optional.map((element) => `${element}?`), ...(rest ? [`...${rest}[]`] : []), ...end]}]`;

function valuesOf({ start, optional = [], rest, end = [] }) {
  const shorter = optional.map((_, count) => [...start, ...optional.slice(0, count)]);
  const rests = rest ? [0, 1, 4].map((count) => Array(count).fill(rest)) : [[]];
  return [...shorter, ...rests.map((middle) => [...start, ...optional, ...middle, ...end])];
}

const positions = [undefined, 0, 1, 3, 4, -1, -2, -4];

/** Each use, with `#` for the list, and the same work on a value. */
const operations = [
  ['ArrayReverse<#>', (list) => list.toReversed()],
  ['LastArrayElement<#>', (list) => list.at(-1)],
  ...[1, 4, 6, 7].map((item) => [`Includes<#, ${item}>`, (list) => list.includes(item)]),
  ...positions.flatMap((start) =>
    positions.map((end) => [`ArraySlice<#, ${start ?? 'never'}, ${end ?? 'never'}>`, (list) => list.slice(start, end)]),
  ),
];

const claims = shapes.flatMap((shape) =>
  operations.map(([use, operate]) => {
    const results = valuesOf(shape).map((value) => `${JSON.stringify(operate(value))}`);
    const relation = results.length === 1 ? 'Identical' : 'Within';
    const type = use.replace('#', typeOf(shape));
    return `'passed' satisfies Claim<${relation}<${results.join(' | ')}, ${type}>, '${type}'>;`;
  }),
);

const program = `
import type { ArrayReverse, ArraySlice, Includes, LastArrayElement } from 'type-lattice';
${identical}
type Within<Values, Type> = unknown extends Type ? false : [Values] extends [Type] ? true : false;
type Claim<Holds, Use> = Holds extends true ? 'passed' : Use;
${claims.join('\n')}`;

for (const compiler of ['5.4', '7.1']) {
  test(`the tuple types agree with JavaScript on TypeScript ${compiler}`, async () => {
    assertCompiles(await compile({ files: { 'claims.ts': program }, compiler }));
  });
}

const typedArrays = { es2015: [], es2020: ['BigInt64Array'], esnext: ['BigInt64Array', 'Float16Array'] };

for (const [lib, later] of Object.entries(typedArrays)) {
  test(`TypedArray and IterableElement follow the lib ${lib}`, async () => {
    const source = `
      import type { IterableElement, TypedArray } from 'type-lattice';
      ${identical}
      true satisfies Identical<TypedArray[number], ${later.length > 0 ? 'number | bigint' : 'number'}>;
      true satisfies Identical<IterableElement<Set<1> | Date>, 1>;
      ${['Uint8Array', ...later].map((name) => `new ${name}(1) satisfies TypedArray;`).join('\n')}`;
    const options = { lib: [lib], skipLibCheck: false, skipDefaultLibCheck: true };
    assertCompiles(await compile({ files: { 'main.ts': source }, options, compiler: '7.1' }));
  });
}
