import { growth, repeat, wide } from '../sizes.js';
import { ours } from '../workload.js';

/**
 * A thousand calls, each with a type of its own.
 * @param {string} name
 * @param {string} bound
 * @returns {import('../workload.js').Workload}
 */
const calls = (name, bound) => ({
  name: `1,000 calls, ${name}`,
  programs: {
    [ours]: `
      import type { Not, Super, Unlike } from 'type-lattice';
      declare function take<T extends ${bound}>(value: T): T;
      ${repeat(1000, (n) => `declare const value${n}: { id: number; key${n}?: string }; take(value${n});`)}`,
  },
});

const reservedWords = `break case catch class const continue debugger default delete do else enum export extends false
  finally for function if import in instanceof new null return super switch this throw true try typeof var void while
  with`.split(/\s+/);

/**
 * @param {string} name
 * @param {string} imports The names that the program takes from this package.
 * @param {string} program
 * @returns {import('../workload.js').Workload}
 */
const single = (name, imports, program) => ({
  name,
  programs: { [ours]: `import type { ${imports} } from '${ours}';\n${program}` },
});

/** @param {number} size @param {string} body */
const tagged = (size, body) => repeat(size, (n) => `{ kind: ${n}; field${n}: 1; body: ${body} }`, ' | ');

/** @type {import('../workload.js').Workload[]} */
export default [
  calls('unconstrained', 'unknown'),
  calls('under Not', 'Not<PromiseLike<unknown>>'),
  calls('under Unlike', 'Unlike<T, PromiseLike<unknown>>'),
  calls('under Super', 'Super<T, { id: 1 }>'),
  ...growth('Not by keys', 'Not', 30, (size) => `export const value: Not<${wide(size, '1')}> = { other: 1 };`),
  ...growth(
    'Unlike by union members',
    'Unlike',
    30,
    (size) => `
      declare function take<T extends Unlike<T, ${repeat(size, (n) => `'x${n}'`, ' | ')}>>(value: T): void;
      declare const value: ${repeat(size, (n) => `'t${n}'`, ' | ')};
      take(value);`,
  ),
  single(
    'StringExcept of 36 reserved words',
    'StringExcept',
    `export const name: StringExcept<${reservedWords.map((word) => `'${word}'`).join(' | ')}> = 'total';`,
  ),
  single(
    'WithRest of five keys',
    'WithRest',
    `type Known = { team: string; final?: boolean; venue: string; played: Date; referee: string };
    export const round = (scores: WithRest<Known, number>): number => scores.round;`,
  ),
  single(
    'OpenUnion with any tag',
    'OpenUnion',
    `type Known = { op: 'add'; arg: number } | { op: 'say'; arg: string };
    export const message: OpenUnion<Known, 'op', { arg: unknown }, { anyTag: true }> = { op: 'wave', arg: null };`,
  ),
  single(
    '100 calls through Including',
    'Including, Super',
    `declare function clear<T extends Super<T, null>>(slot: { value: Including<T, null> }): T;
    ${repeat(100, (n) => `declare const slot${n}: { value: ${n} | null }; clear(slot${n});`)}`,
  ),
  ...growth('Not by union members', 'Not', 30, (size) => `export const value: Not<${tagged(size, '1')}> = {};`),
  ...growth(
    'Overlaps by union members',
    'Overlaps',
    30,
    (size) => `export const value: Overlaps<${tagged(size, '1 | 2')}, ${tagged(size, '2 | 3')}> = 1;`,
  ),
];
