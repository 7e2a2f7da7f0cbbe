import { phrases, quote, repeatedUse, snake } from '../repeated-use.js';
import { ours } from '../workload.js';

/** @typedef {import('../repeated-use.js').Row} Row */

/**
 * One use for each of a hundred tuples of four or five strings.
 * @param {(list: string[]) => unknown} compute
 * @param {string[]} others
 * @returns {Row['cases']}
 */
const eachList = (compute, ...others) =>
  phrases.map((words) => [...words, snake(words)]).map((list) => [[JSON.stringify(list), ...others], compute(list)]);

/** @type {Row[]} */
const rows = [
  { type: 'ArrayIndices', cases: eachList((list) => list.length - 1) },
  {
    type: 'ArrayReverse',
    cases: eachList((list) => list.toReversed()),
    hotscript: (list) => `Tuples.Reverse, ${list}`,
  },
  { type: 'ArraySlice', cases: eachList((list) => list.slice(1, -1), '1', '-1') },
  { type: 'ArrayTail', cases: eachList((list) => list.slice(1)), hotscript: (list) => `Tuples.Tail, ${list}` },
  { type: 'Includes', cases: eachList((list) => list.includes('name'), "'name'") },
  { type: 'IterableElement', cases: phrases.map(snake).map((text) => [[`Set<${quote(text)}>`], text]) },
  { type: 'LastArrayElement', cases: eachList((list) => list.at(-1)), hotscript: (list) => `Tuples.Last, ${list}` },
  { type: 'TupleToObject', cases: eachList((list) => ({ ...list })) },
  { type: 'TupleToUnion', cases: eachList((list) => list[0]), hotscript: (list) => `Tuples.ToUnion, ${list}` },
];

/**
 * A type without parameters, given one value.
 * @param {string} type
 * @param {string} value
 * @returns {import('../workload.js').Workload}
 */
function oneValue(type, value) {
  /** @param {string} library */
  const program = (library) => `import type { ${type} } from '${library}';\nexport const value: ${type} = ${value};`;
  return {
    name: type,
    target: 1,
    single: true,
    programs: { [ours]: program(ours), 'type-fest': program('type-fest') },
  };
}

export default [...rows.map(repeatedUse), oneValue('TypedArray', 'new Uint8Array(1)'), oneValue('UnknownArray', '[1]')];
