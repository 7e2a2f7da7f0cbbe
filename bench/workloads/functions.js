import { ours } from '../workload.js';

/**
 * @param {number} count
 * @param {(index: number) => string} write
 * @param {string} separator
 */
const repeat = (count, write, separator) => Array.from({ length: count }, (_, index) => write(index)).join(separator);

/**
 * Fifty pipelines, each step of which makes a new type.
 * @param {number} steps
 */
function pipelines(steps) {
  const call = `pipe({ at0: 0 }, ${repeat(steps, (step) => `(row) => ({ at${step + 1}: row.at${step} })`, ', ')})`;
  return `import type { PipeFunction } from '${ours}';
declare const pipe: PipeFunction;
${repeat(50, (index) => `export const result${index}: { at${steps}: number } = ${call};`, '\n')}`;
}

/**
 * Fifty overloaded functions, each read in all three ways.
 * @param {number} signatures
 */
function overloaded(signatures) {
  /** @param {number} index */
  const readings = (
    index,
  ) => `interface On${index} { ${repeat(signatures, (key) => `(key: '${index}.${key}'): ${key}`, '; ')} }
export const overload${index}: Overloads<On${index}> = (key: '${index}.0') => 0 as const;
export const args${index}: OverloadParameters<On${index}> = ['${index}.1'];
export const result${index}: OverloadReturnType<On${index}, ['${index}.${signatures - 1}']> = ${signatures - 1};`;
  return `import type { OverloadParameters, OverloadReturnType, Overloads } from '${ours}';
${repeat(50, readings, '\n')}`;
}

/**
 * A hundred functions, each changed by one type of both libraries.
 * @param {string} name
 * @param {(index: number) => string} use Declares a value from the type `F${index}`.
 * @returns {import('../workload.js').Workload}
 */
function changing(name, use) {
  /** @param {number} index */
  const declare = (index) => `type F${index} = (key: 'key${index}', count?: number) => ${index};\n${use(index)}`;
  /** @param {string} library */
  const program = (library) => `import type { ${name} } from '${library}';\n${repeat(100, declare, '\n')}`;
  return {
    name: `${name} of 100 functions`,
    target: 1,
    single: true,
    programs: { [ours]: program(ours), 'type-fest': program('type-fest') },
  };
}

/**
 * Fifty classes, each with an object of methods mixed in.
 * @param {number} index
 */
const mixing = (index) => `declare class Base${index} { id: ${index} }
Base${index} satisfies Class<{ id: ${index} }> & AbstractClass<Base${index}>;
declare const Mix${index}: Mixed<[typeof Base${index}, { greet${index}(): string }]>;
export const greeting${index}: string = new Mix${index}().greet${index}();`;

/** @type {import('../workload.js').Workload[]} */
export default [
  { name: 'Steps of a pipe, usual size', programs: { [ours]: pipelines(2) } },
  { name: 'Steps of a pipe, ten times', programs: { [ours]: pipelines(20) } },
  { name: 'Overloads of a function, usual size', programs: { [ours]: overloaded(3) } },
  { name: 'Overloads of a function, ten times', programs: { [ours]: overloaded(30) } },
  changing('Asyncify', (n) => `export const f${n}: Asyncify<F${n}> = async (key) => ${n};`),
  changing('SetReturnType', (n) => `export const f${n}: SetReturnType<F${n}, string> = (key) => key;`),
  changing('SetParameterType', (n) => `export const f${n}: SetParameterType<F${n}, { 0: ${n} }> = (key) => key;`),
  {
    name: 'Class, AbstractClass and Mixed of 50 classes',
    programs: { [ours]: `import type { AbstractClass, Class, Mixed } from '${ours}';\n${repeat(50, mixing, '\n')}` },
  },
];
