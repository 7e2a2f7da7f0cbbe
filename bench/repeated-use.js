// Workloads that use one small type many times, and those that use it once at two sizes.
import { ours } from './workload.js';

/**
 * One type, used many times. A case is its arguments, and a value of its result.
 * @typedef {object} Row
 * @property {string} type
 * @property {string} [typeFest] Its name in type-fest, if that is another.
 * @property {string} [variant]
 * @property {[args: string[], value: unknown][]} cases
 * @property {string} [options] A last argument, for us and for type-fest.
 * @property {(use: string) => string} [essentials] The same work in ts-essentials, given the use under our name.
 * @property {(...args: string[]) => string} [hotscript] The arguments of hotscript's `Call`.
 */

const verbs = ['get', 'update', 'remove', 'list', 'archive'];
const nouns = ['user', 'invoice', 'repository', 'team', 'comment'];
const fields = [['id'], ['name'], ['created', 'at'], ['billing', 'address']];
export const phrases = verbs.flatMap((verb) => nouns.flatMap((noun) => fields.map((field) => [verb, noun, ...field])));

/** @param {string} text */
export const quote = (text) => JSON.stringify(text);
/** @param {string} use */
export const asItIs = (use) => use;
/** @param {string[]} words */
export const snake = (words) => words.join('_');
/**
 * For each phrase, one of the samples in turn, with the phrase in the place of its `#`.
 * @param {[args: string[], value: unknown][]} samples
 * @returns {Row['cases']}
 */
export const inTurn = (...samples) =>
  phrases.map((words, index) => {
    const [args, value] = samples[index % samples.length];
    return [args.map((text) => text.replaceAll('#', snake(words))), value];
  });

/**
 * @param {Row} row
 * @returns {import('./workload.js').Workload}
 */
export function repeatedUse({ type, typeFest = type, variant, cases, options, essentials, hotscript }) {
  /** @param {string[]} args */
  const use = (args) => (args.length > 0 ? `${type}<${args.concat(options ?? []).join(', ')}>` : type);
  /**
   * @param {string} library
   * @param {string} names
   * @param {(args: string[]) => string} write
   */
  const program = (library, names, write) => ({
    [library]: [
      `import type { ${names} } from '${library}';`,
      ...cases.map(([args, value], index) => `const value${index}: ${write(args)} = ${JSON.stringify(value)};`),
    ].join('\n'),
  });

  return {
    name: variant ? `${type}, ${variant}` : type,
    target: 1,
    single: true,
    programs: {
      ...program(ours, type, use),
      ...program('type-fest', typeFest === type ? type : `${typeFest} as ${type}`, use),
      ...(essentials && program('ts-essentials', type, (args) => essentials(use(args)))),
      ...(hotscript &&
        program('hotscript', 'Booleans, Call, Numbers, Strings, Tuples', (args) => `Call<${hotscript(...args)}>`)),
    },
  };
}

/**
 * One use of each type on 8 words, and one on 80.
 * @param {Record<string, (words: string[]) => Row['cases'][number]>} growing
 * @returns {import('./workload.js').Workload[]}
 */
export const growthByWords = (growing) =>
  Object.entries(growing).flatMap(([type, caseOf]) =>
    Object.entries({ 'usual size': 8, 'ten times': 80 }).map(([variant, length]) => {
      const words = Array.from(
        { length },
        (_, index) => `word${String.fromCharCode(97 + index / 26, 97 + (index % 26))}`,
      );
      const { name, programs } = repeatedUse({ type, variant, cases: [caseOf(words)] });
      return { name, programs: { [ours]: programs[ours] } };
    }),
  );
